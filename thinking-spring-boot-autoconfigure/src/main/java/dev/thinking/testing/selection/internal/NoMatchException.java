package dev.thinking.testing.selection.internal;

/** A selection matches no test. Its message says all, so it has no stack trace. */
public final class NoMatchException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    NoMatchException(String message) {
        super(message, null, false, false);
    }
}
