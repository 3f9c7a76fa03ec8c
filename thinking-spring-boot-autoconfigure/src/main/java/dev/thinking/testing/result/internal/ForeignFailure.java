package dev.thinking.testing.result.internal;

/** An exception that stands for a failure in another process, and is reported in that one's words. */
public interface ForeignFailure {

    String type();

    String message();
}
