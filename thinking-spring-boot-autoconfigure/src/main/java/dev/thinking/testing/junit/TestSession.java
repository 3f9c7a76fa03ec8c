package dev.thinking.testing.junit;

import dev.thinking.bootstrap.internal.JvmState;
import dev.thinking.testing.internal.Reports;
import org.jspecify.annotations.Nullable;
import org.junit.platform.launcher.Launcher;

/** One launcher session. The end of a plan is not its end: Surefire runs one for each class and for each rerun. */
final class TestSession {

    private final TestJvm tests;
    private final Caller caller;
    private final JvmState jvm;
    private final Reports reports;
    private final ExtensionSwitch extension = new ExtensionSwitch();
    private boolean begun;
    private @Nullable Recording recording;

    TestSession(TestJvm tests, Caller caller, JvmState jvm) {
        this.tests = tests;
        this.caller = caller;
        this.jvm = jvm;
        this.reports = new Reports(tests.project(), tests.settings(), System.out);
    }

    void open(Launcher launcher) {
        if (caller == Caller.DISCOVERY || isMerging()) {
            return;
        }
        launcher.registerLauncherDiscoveryListeners(extension);
        launcher.registerTestExecutionListeners(new ExecutionListener(this::begin));
        // Surefire is sure to run tests, and its fork may die before it has found them.
        if (caller.isSurefire()) {
            begin();
        }
    }

    /** Tells whether reports are joined in place of running tests. Surefire must still find some, to start a fork. */
    boolean isMerging() {
        return caller != Caller.DISCOVERY && !tests.settings().merge().isEmpty();
    }

    private synchronized @Nullable Recording begin() {
        if (!begun) {
            begun = true;
            recording = Recording.begin(tests, caller, reports, jvm);
        }
        return recording;
    }

    synchronized void close() {
        extension.restore();
        try {
            if (isMerging()) {
                reports.merge();
            } else if (recording != null) {
                recording.end();
            }
            if (begun || isMerging()) {
                reports.checkMinimum();
            }
        } finally {
            if (caller != Caller.OTHER) {
                tests.coverage().close();
            }
        }
    }
}
