package dev.thinking.testing.external;

import dev.thinking.testing.cases.internal.CaseThreads;
import dev.thinking.testing.result.Status;
import dev.thinking.testing.result.internal.Excerpt;
import dev.thinking.testing.result.internal.ForeignFailure;
import dev.thinking.testing.result.internal.Recorder;
import dev.thinking.testing.selection.internal.ExpectedFailureException;
import java.io.PrintStream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.opentest4j.TestAbortedException;

/** Makes a dynamic test end as a test in another process did. */
final class Replay {

    private static final int KEPT_OF_A_LINE = 1000;

    private Replay() {}

    static DynamicTest asTest(ExternalResult result) {
        return DynamicTest.dynamicTest(result.name(), () -> replay(result));
    }

    private static void replay(ExternalResult result) {
        // Through the streams, so that the build tool's reports and an IDE have it too.
        print(result.out(), System.out);
        print(result.err(), System.err);
        ExtensionContext context = CaseThreads.shared().context();
        if (context != null) {
            Recorder.ifRunning(context.getUniqueId(), test -> {
                test.took(result.time());
                if (result.status() == Status.XPASS) {
                    test.passedUnexpectedly(result.message());
                }
            });
        }
        switch (result.status()) {
            case FAILED -> throw new Failed(result);
            case ERROR -> throw new Errored(result);
            case SKIPPED -> throw new TestAbortedException(result.message());
            case XFAIL -> throw new ExpectedFailureException(result.message(), new Failed(result));
            case PASSED, FLAKY, XPASS -> {}
        }
    }

    private static void print(String text, PrintStream stream) {
        if (!text.isEmpty()) {
            stream.print(text.endsWith("\n") ? text : text + "\n");
        }
    }

    private static String typeOf(ExternalResult result) {
        return !result.type().isBlank() ? result.type() : result.status() == Status.ERROR ? "Error" : "Failure";
    }

    private static String messageOf(ExternalResult result) {
        return !result.message().isBlank()
                ? result.message()
                : result.trace()
                        .strip()
                        .lines()
                        .findFirst()
                        .map(line -> Excerpt.of(line, KEPT_OF_A_LINE))
                        .orElse("");
    }

    /** Surefire knows a dynamic test only by its number, so the name goes in what it prints. */
    private static String summarise(ExternalResult result) {
        return result.name() + ": " + messageOf(result);
    }

    /** The tool's own trace takes the place of a Java one, which would show only this class. */
    private static String describe(ExternalResult result) {
        String trace = result.trace().strip();
        String message = messageOf(result);
        return typeOf(result) + ": " + (trace.startsWith(message) ? trace : (message + "\n" + trace).strip());
    }

    private static final class Failed extends AssertionError implements ForeignFailure {

        private static final long serialVersionUID = 1L;

        private final String type;
        private final String message;
        private final String description;

        Failed(ExternalResult result) {
            super(summarise(result));
            this.type = typeOf(result);
            this.message = messageOf(result);
            this.description = describe(result);
            setStackTrace(new StackTraceElement[0]);
        }

        @Override
        public String type() {
            return type;
        }

        @Override
        public String message() {
            return message;
        }

        @Override
        public String toString() {
            return description;
        }
    }

    private static final class Errored extends RuntimeException implements ForeignFailure {

        private static final long serialVersionUID = 1L;

        private final String type;
        private final String message;
        private final String description;

        Errored(ExternalResult result) {
            super(summarise(result), null, true, false);
            this.type = typeOf(result);
            this.message = messageOf(result);
            this.description = describe(result);
        }

        @Override
        public String type() {
            return type;
        }

        @Override
        public String message() {
            return message;
        }

        @Override
        public String toString() {
            return description;
        }
    }
}
