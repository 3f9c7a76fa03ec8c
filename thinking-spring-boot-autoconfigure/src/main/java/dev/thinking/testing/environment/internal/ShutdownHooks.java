package dev.thinking.testing.environment.internal;

/** Takes back a shutdown hook, at any time. */
final class ShutdownHooks {

    private ShutdownHooks() {}

    static void remove(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException ex) {
            // The JVM is shutting down, and the hook will find its work done.
        }
    }
}
