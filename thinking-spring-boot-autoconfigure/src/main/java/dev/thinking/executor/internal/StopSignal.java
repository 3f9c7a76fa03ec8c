package dev.thinking.executor.internal;

import dev.thinking.executor.JobException;
import java.time.Duration;
import java.util.function.BooleanSupplier;

/** Tells whether a run must stop: because the application is shutting down, or its thread was interrupted. */
record StopSignal(String job, Thread thread, BooleanSupplier shuttingDown) {

    boolean isRaised() {
        return shuttingDown.getAsBoolean() || thread.isInterrupted();
    }

    void check() {
        if (isRaised()) {
            throw stopped();
        }
    }

    /** Waits, and throws if the run must stop. */
    void pause(Duration pause) {
        try {
            Thread.sleep(pause.toMillis());
        } catch (InterruptedException ex) {
            thread.interrupt();
        }
        check();
    }

    /** Throws in place of a failure that came with a stop, which is likely to have caused it. */
    void checkAfter(Exception failure) {
        if (failure instanceof InterruptedException) {
            thread.interrupt();
        }
        check();
    }

    private JobException stopped() {
        return new JobException(
                "Job '" + job + "' was stopped. The step that was running, if any, is rolled back.",
                "Run the same command again to resume.");
    }
}
