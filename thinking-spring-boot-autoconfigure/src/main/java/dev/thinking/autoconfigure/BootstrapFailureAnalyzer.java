package dev.thinking.autoconfigure;

import dev.thinking.bootstrap.BootstrapException;
import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;

/** Explains a mistake in a dunder or an action. */
final class BootstrapFailureAnalyzer extends AbstractFailureAnalyzer<BootstrapException> {

    @Override
    protected FailureAnalysis analyze(Throwable rootFailure, BootstrapException cause) {
        return new FailureAnalysis(cause.description(), cause.action(), cause);
    }
}
