package dev.thinking.testing.coverage.internal;

import java.lang.instrument.Instrumentation;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import net.bytebuddy.agent.ByteBuddyAgent;

/** Obtains the {@link Instrumentation} of a JVM that was started without an agent. Loads without Byte Buddy. */
public final class SelfAttach {

    private static final int TIMEOUT_SECONDS = 60;

    private final FutureTask<Instrumentation> task = new FutureTask<>(() -> ByteBuddyAgent.install());

    private SelfAttach() {}

    /**
     * Attaches, unless that has been done before.
     *
     * @throws Exception if the JVM refuses, takes more than a minute, or has no byte-buddy-agent on its class path
     */
    public static Instrumentation instrumentation() throws Exception {
        return start().await();
    }

    /** Attaches in the background. */
    static SelfAttach start() {
        SelfAttach attach = new SelfAttach();
        Thread thread = new Thread(attach.task, "thinking-attach");
        thread.setDaemon(true);
        thread.start();
        return attach;
    }

    Instrumentation await() throws InterruptedException, ExecutionException, TimeoutException {
        return task.get(TIMEOUT_SECONDS, TimeUnit.SECONDS);
    }
}
