package dev.thinking.runtime;

/** What the JVM is doing. The mode activates no profile. */
public enum RuntimeMode {

    /** The application is running. */
    APP,

    /** Tests are running. JUnit on the class path is not enough. */
    TEST
}
