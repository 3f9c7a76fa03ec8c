package dev.thinking.testing.environment;

/** Says what an environment is made of. It is asked anew for each start. */
@FunctionalInterface
public interface EnvironmentDefinition {

    /** Declares drivers, values and hooks, and starts nothing itself. */
    void define(EnvironmentConfig environment) throws Exception;
}
