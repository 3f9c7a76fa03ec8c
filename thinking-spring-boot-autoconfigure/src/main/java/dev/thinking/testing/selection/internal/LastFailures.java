package dev.thinking.testing.selection.internal;

import dev.thinking.testing.result.internal.TestName;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Matches the tests that failed last time. An invocation stands for its whole method, and a class that failed for all
 * that is in it.
 */
final class LastFailures implements Predicate<NamedTest> {

    private final Set<TestName> failing = new HashSet<>();

    LastFailures(Set<TestName> names) {
        for (TestName name : names) {
            failing.add(name);
            failing.add(new TestName(name.className(), name.method()));
        }
    }

    @Override
    public boolean test(NamedTest test) {
        String className = test.type().reported();
        for (int end = className.length(); end > 0; end = className.lastIndexOf('$', end - 1)) {
            if (failing.contains(new TestName(className.substring(0, end), TestName.WHOLE_CLASS))) {
                return true;
            }
        }
        return failing.contains(new TestName(className, test.methodName()));
    }
}
