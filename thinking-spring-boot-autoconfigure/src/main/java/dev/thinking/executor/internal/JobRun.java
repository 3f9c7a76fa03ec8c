package dev.thinking.executor.internal;

import dev.thinking.executor.JobException;
import dev.thinking.executor.JobListener;
import dev.thinking.executor.JobStatus.State;
import dev.thinking.executor.Retry;
import dev.thinking.executor.Tasks;
import dev.thinking.executor.internal.store.Checkpoints;
import dev.thinking.executor.internal.store.JobStore;
import dev.thinking.executor.internal.store.Mark;
import java.io.IOException;
import java.time.Duration;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.util.Assert;

/** One run of a job, on the thread that created it. */
final class JobRun {

    private final Log logger = LogFactory.getLog("dev.thinking.executor");
    private final Thread thread = Thread.currentThread();
    private final String job;
    private final Backend backend;
    private final JobStore.Claim claim;
    private final JobListener listener;
    private final Progress progress;
    private final BooleanSupplier stopping;

    /** The marks of earlier runs whose steps this one has not come to. */
    private final Map<String, Mark> unvisited = new LinkedHashMap<>();

    private long lastOrdinal;
    private boolean working;
    private @Nullable Place current;
    private @Nullable JobException stepFailure;

    JobRun(
            String job,
            Backend backend,
            JobStore.Claim claim,
            JobListener listener,
            Progress progress,
            BooleanSupplier stopping) {
        this.job = job;
        this.backend = backend;
        this.claim = claim;
        this.listener = listener;
        this.progress = progress;
        this.stopping = stopping;
    }

    void run(Tasks.Body body) {
        List<Mark> marks = claim.marks();
        for (Mark mark : marks) {
            unvisited.put(mark.path(), mark);
            lastOrdinal = mark.ordinal();
        }
        progress.start(marks, claim.stateBefore() == State.FINISHED);
        listener.jobStarted(job);
        try {
            stage("", StepOptions.NONE, body);
            end();
        } catch (RuntimeException | Error ex) {
            progress.clear();
            recordFailure(ex);
            listener.jobEnded(job, ex);
            throw ex;
        }
        listener.jobEnded(job, null);
    }

    private void end() {
        if (stepFailure != null) {
            checkNotStopped();
            progress.clear();
            claim.record(State.FAILED, stepFailure.description());
            logger.warn(
                    "Job '" + job + "' went on after a failure, so it is not finished. " + stepFailure.description());
            return;
        }
        claim.record(State.FINISHED, null);
        progress.finish(unvisited.keySet());
    }

    private void recordFailure(Throwable failure) {
        try {
            String text = failure instanceof JobException explained ? explained.description() : failure.toString();
            claim.record(isStopped() ? State.UNFINISHED : State.FAILED, isStopped() ? null : text);
        } catch (JobException unrecorded) {
            failure.addSuppressed(unrecorded);
        }
    }

    void stage(String path, StepOptions options, Tasks.Body body) {
        Place outer = current;
        Place place = new Place(job, path, false);
        enter(place);
        try {
            body.run(new StageTasks(this, place, new HashSet<>(), options));
        } catch (Exception ex) {
            throw explain(place, ex);
        } finally {
            enter(outer);
        }
    }

    @Nullable
    Object step(String path, StepOptions options, @Nullable ResolvableType type, Callable<?> work) {
        checkNotStopped();
        Mark stored = unvisited.remove(path);
        // The latest step may have lost its checkpoint to a kill just after its commit.
        if (stored != null
                && !(options.checkpoint()
                        && stored.ordinal() == lastOrdinal
                        && checkpoints().isDue(job, lastOrdinal))) {
            return skip(stored, type);
        }
        Place stage = current;
        enter(null);
        try {
            if (stored != null) {
                checkpoints().take(job, stored);
                return skip(stored, type);
            }
            return perform(new Place(job, path, true), options, type, work);
        } catch (JobException ex) {
            stepFailure = ex;
            throw ex;
        } finally {
            enter(stage);
        }
    }

    private @Nullable Object skip(Mark mark, @Nullable ResolvableType type) {
        progress.skipped();
        listener.stepSkipped(job, mark.path());
        if (type == null) {
            return null;
        }
        String json = mark.result() != null ? mark.result() : claim.result(mark.path());
        try {
            Assert.isTrue(json != null, "the step had no result when it ran");
            return ResultReader.read(Objects.requireNonNull(json), type);
        } catch (IOException | RuntimeException ex) {
            throw new JobException(
                    "The stored result of step '" + mark.path() + "' of job '" + job + "' does not fit " + type + ": "
                            + ex.getMessage(),
                    "Change the type back, or run the step again with --thinking.executor.reset=" + job + "/"
                            + mark.path(),
                    ex);
        }
    }

    private @Nullable Object perform(
            Place place, StepOptions options, @Nullable ResolvableType type, Callable<?> work) {
        if (!working && claim.stateBefore() != State.UNFINISHED) {
            claim.record(State.UNFINISHED, null);
            working = true;
        }
        boolean exclusive = false;
        int failures = 0;
        while (true) {
            listener.stepStarted(job, place.path());
            StepAttempt attempt = new StepAttempt(backend, claim, place, this::checkNotStopped);
            Mark mark;
            try {
                lastOrdinal++;
                if (options.checkpoint()) {
                    checkpoints().announce(job, lastOrdinal);
                }
                mark = attempt.run(lastOrdinal, exclusive, type, work);
            } catch (Error ex) {
                listener.stepFailed(job, place.path(), ex);
                throw ex;
            } catch (Exception ex) {
                listener.stepFailed(job, place.path(), ex);
                JobException failure = explain(place, ex);
                if (isStopped()) {
                    throw failure;
                }
                if (!exclusive && backend.isCollision(ex)) {
                    logger.info("Another writer got in the way of " + place.describe() + ", which starts again");
                    exclusive = true;
                } else {
                    Retry retry = attempt.workFailed() ? options.retry() : null;
                    Optional<Duration> pause = retry != null ? retry.pauseAfter(++failures, ex) : Optional.empty();
                    pause(pause.orElseThrow(() -> failure), failure);
                }
                continue;
            }
            progress.finished(mark.path());
            listener.stepFinished(job, place.path(), Duration.ofMillis(mark.millis()));
            if (options.checkpoint()) {
                checkpoints().take(job, mark);
            }
            return attempt.result();
        }
    }

    private void pause(Duration pause, JobException failure) {
        progress.clear();
        logger.warn(failure.description() + "; trying again in " + Wording.duration(pause));
        try {
            Thread.sleep(pause.toMillis());
        } catch (InterruptedException ex) {
            thread.interrupt();
        }
        checkNotStopped();
    }

    private JobException explain(Place place, Exception failure) {
        if (failure instanceof InterruptedException) {
            thread.interrupt();
        }
        return isStopped() ? stopped() : backend.explain(place, failure);
    }

    private void enter(@Nullable Place place) {
        current = place;
        backend.guard().guard(place);
    }

    private boolean isStopped() {
        return stopping.getAsBoolean() || thread.isInterrupted();
    }

    private void checkNotStopped() {
        if (isStopped()) {
            throw stopped();
        }
    }

    private JobException stopped() {
        return new JobException(
                "Job '" + job + "' was stopped. The step that was running, if any, is rolled back.",
                "Run the same command again to resume.");
    }

    void requireCurrent(Place stage) {
        if (Thread.currentThread() != thread || current != stage) {
            throw new JobException(
                    "The tasks of " + stage.describe() + " were used from a step, another stage or another thread.",
                    "Declare each task in the code of its own stage, with the Tasks that this code was given.");
        }
        if (TransactionSynchronizationManager.isActualTransactionActive()) {
            throw new JobException(
                    "The tasks of " + stage.describe()
                            + " were used inside a transaction, but each step commits by itself.",
                    "Remove @Transactional from the stage's code.");
        }
    }

    Checkpoints checkpoints() {
        return backend.store().checkpoints();
    }

    void expect(int steps) {
        progress.expect(steps);
    }
}
