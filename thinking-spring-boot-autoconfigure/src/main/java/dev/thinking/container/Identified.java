package dev.thinking.container;

/** An element of a {@link Container}. */
public interface Identified {

    /** Returns the id, which is case-sensitive, not blank, and never changes. */
    String id();
}
