package dev.thinking.autoconfigure;

import dev.thinking.executor.JobException;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;

/** Explains why a job was refused or stopped. A failure with a cause is left to Boot, which prints its stack trace. */
final class JobFailureAnalyzer extends AbstractFailureAnalyzer<JobException> {

    @Override
    protected @Nullable FailureAnalysis analyze(Throwable rootFailure, JobException cause) {
        return cause.getCause() == null ? new FailureAnalysis(cause.description(), cause.action(), cause) : null;
    }
}
