package dev.thinking.testing.impact.internal;

/**
 * Something that a test class depends on.
 *
 * @param name of a class in the JVM's form, of a resource, or of a class path directory, which is empty or ends in a slash
 */
record Input(Kind kind, String name) {

    static final Input ALL_CLASSES = new Input(Kind.CLASSES, "");
    static final Input ALL_RESOURCES = new Input(Kind.RESOURCES, "");
    static final Input PROCESS = new Input(Kind.PROCESS, "");

    /** The record stores the ordinal. */
    enum Kind {
        /** All of a class but its line numbers. */
        CODE,
        /** What reflection can see of a class, or that there is none of that name. */
        SHAPE,
        /** One resource. */
        RESOURCE,
        /** The resources below a directory. */
        RESOURCES,
        /** What makes Spring's scan pick a class below a directory. */
        COMPONENTS,
        /** The code of all classes below a directory. */
        CLASSES,
        /** Whatever a child process reads. */
        PROCESS,

        /** The shape of a class whose file Spring has read without loading it, so that nothing it names can have run. */
        METADATA
    }
}
