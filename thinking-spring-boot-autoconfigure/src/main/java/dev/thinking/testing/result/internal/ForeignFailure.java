package dev.thinking.testing.result.internal;

/** An exception that stands for a failure in another process, which has a type of its own. */
public interface ForeignFailure {

    String type();
}
