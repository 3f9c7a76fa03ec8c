package dev.thinking.executor.internal;

import dev.thinking.executor.JobException;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** The threads that are in a job, so that shutdown can stop them while their database is still open. */
final class RunningJobs {

    private static final Duration GRACE = Duration.ofSeconds(10);

    private final Set<Thread> threads = new HashSet<>();
    private volatile boolean stopping;

    synchronized void enter() {
        if (stopping) {
            throw new JobException("The application is shutting down.", "Run the job after the next start.");
        }
        if (TransactionSynchronizationManager.isActualTransactionActive() || !threads.add(Thread.currentThread())) {
            throw new JobException(
                    "A job cannot be run, reset or rolled back from inside a transaction or another job, because each step commits by itself.",
                    "Remove @Transactional from the caller, or make the inner job a stage.");
        }
    }

    synchronized void leave() {
        threads.remove(Thread.currentThread());
        notifyAll();
    }

    boolean isStopping() {
        return stopping;
    }

    /** A step that outlasts the wait can no longer commit, and its transaction ends with the process. */
    synchronized void stop() {
        if (stopping) {
            return;
        }
        stopping = true;
        threads.remove(Thread.currentThread());
        threads.forEach(Thread::interrupt);
        long deadline = System.nanoTime() + GRACE.toNanos();
        try {
            while (!threads.isEmpty() && deadline - System.nanoTime() > 0) {
                TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
            }
        } catch (InterruptedException ex) {
            Thread.currentThread().interrupt();
        }
    }
}
