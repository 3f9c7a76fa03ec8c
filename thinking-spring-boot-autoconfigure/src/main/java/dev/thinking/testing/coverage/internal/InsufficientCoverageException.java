package dev.thinking.testing.coverage.internal;

/** Fails a build whose coverage is below its minimum. It has no stack trace, which would only bury the figures. */
public final class InsufficientCoverageException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    InsufficientCoverageException(String message) {
        super(message, null, false, false);
    }

    /** Leaves out the class name, since Maven prints this text. */
    @Override
    public String toString() {
        return String.valueOf(getMessage());
    }
}
