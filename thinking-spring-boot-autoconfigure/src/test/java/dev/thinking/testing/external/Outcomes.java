package dev.thinking.testing.external;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.opentest4j.TestAbortedException;

/** Runs the dynamic tests of a suite as JUnit would, with no starter, and tells how each ended. */
record Outcomes(Map<String, Optional<Throwable>> byName) {

    static Outcomes of(ExternalTests suite) {
        Map<String, Optional<Throwable>> byName = new LinkedHashMap<>();
        try (Stream<DynamicNode> tests = suite.run()) {
            tests.forEach(test -> byName.put(
                    test.getDisplayName(),
                    Optional.ofNullable(org.assertj.core.api.Assertions.catchThrowable(
                            ((DynamicTest) test).getExecutable()::execute))));
        }
        return new Outcomes(byName);
    }

    List<String> statuses() {
        return byName.entrySet().stream()
                .map(test -> test.getKey() + " "
                        + test.getValue().map(Outcomes::status).orElse("passed"))
                .toList();
    }

    private static String status(Throwable thrown) {
        return thrown instanceof AssertionError
                ? "failed"
                : thrown instanceof TestAbortedException ? "skipped" : "error";
    }

    /** Returns the error of the process, as it is printed. */
    String error() {
        return byName.get("(process)").orElseThrow().toString();
    }
}
