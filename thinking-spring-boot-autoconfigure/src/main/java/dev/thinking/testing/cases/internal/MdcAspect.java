package dev.thinking.testing.cases.internal;

import dev.thinking.testing.cases.Aspect;
import dev.thinking.testing.cases.CurrentCase;
import dev.thinking.testing.cases.Outcome;
import java.util.List;
import org.slf4j.MDC;

/** Puts the current case in the log's MDC. */
final class MdcAspect implements Aspect {

    private static final List<String> KEYS = List.of("case.name", "case.stage", "case.tags", "case.source");

    @Override
    public void before(CurrentCase test) {
        List<String> values = List.of(
                test.name(),
                test.stage().name(),
                String.join(" ", test.tags()),
                test.source().toString());
        for (int i = 0; i < KEYS.size(); i++) {
            MDC.put(KEYS.get(i), values.get(i));
        }
    }

    @Override
    public void after(CurrentCase test, Outcome outcome) {
        CurrentCase enclosing = ((RunningCase) test).enclosing();
        if (enclosing != null) {
            before(enclosing);
        } else {
            KEYS.forEach(MDC::remove);
        }
    }
}
