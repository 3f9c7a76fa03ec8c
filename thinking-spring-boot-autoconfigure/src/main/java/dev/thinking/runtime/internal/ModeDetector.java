package dev.thinking.runtime.internal;

import dev.thinking.runtime.RuntimeMode;
import dev.thinking.settings.internal.Settings;
import java.util.List;

/** Tells whether tests are really running. */
public final class ModeDetector {

    public static final String KEY = "thinking.mode";

    private static final List<String> TEST_RUNNERS = List.of(
            "org.junit.platform.",
            "org.junit.runners.",
            "org.testng.",
            "org.springframework.test.context.",
            "io.cucumber.core.");

    private ModeDetector() {}

    /**
     * Returns the mode that the settings give, else the detected one.
     *
     * @param testsRunning whether that is known already
     */
    public static RuntimeMode detect(Settings settings, boolean testsRunning) {
        String choice = settings.choice(KEY, "app", "test");
        boolean test = choice != null ? choice.equals("test") : testsRunning;
        return test ? RuntimeMode.TEST : RuntimeMode.APP;
    }

    /** Tells whether a test framework has called this thread's code. */
    public static boolean isCalledByTest() {
        for (StackTraceElement frame : Thread.currentThread().getStackTrace()) {
            for (String runner : TEST_RUNNERS) {
                if (frame.getClassName().startsWith(runner)) {
                    return true;
                }
            }
        }
        return false;
    }
}
