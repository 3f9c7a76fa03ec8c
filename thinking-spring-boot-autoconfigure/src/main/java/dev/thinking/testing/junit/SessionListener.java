package dev.thinking.testing.junit;

import dev.thinking.bootstrap.internal.JvmState;
import dev.thinking.testing.environment.internal.Environments;
import org.jspecify.annotations.Nullable;
import org.junit.platform.launcher.LauncherSession;
import org.junit.platform.launcher.LauncherSessionListener;

/** Bootstraps when JUnit opens a session, and stops shared environments and writes the reports when it closes it. */
public final class SessionListener implements LauncherSessionListener {

    private final JvmState jvm = JvmState.shared();
    private @Nullable TestSession session;

    /** Creates the listener of one session. */
    public SessionListener() {}

    @Override
    public void launcherSessionOpened(LauncherSession launcherSession) {
        openSession(launcherSession);
        // Environments also work with the library switched off, when there is no TestSession. This comes last, because
        // JUnit never closes a session that has failed to open.
        jvm.keep(SessionListener.class, this);
    }

    private void openSession(LauncherSession launcherSession) {
        Caller caller = Caller.detect();
        // A test that launches tests of its own is one test.
        if (caller == Caller.TEST || jvm.find(TestSession.class) != null) {
            return;
        }
        TestJvm tests = TestJvm.start(caller, jvm);
        if (tests != null) {
            session = new TestSession(tests, caller, jvm);
            jvm.put(TestSession.class, session);
            session.open(launcherSession.getLauncher());
        }
    }

    @Override
    public void launcherSessionClosed(LauncherSession launcherSession) {
        try {
            if (jvm.find(SessionListener.class) == this) {
                jvm.remove(SessionListener.class);
                Environments.shared().stopAll();
            }
        } finally {
            closeSession();
        }
    }

    private void closeSession() {
        TestSession closing = session;
        if (closing != null) {
            session = null;
            jvm.remove(TestSession.class);
            closing.close();
        }
    }
}
