package dev.thinking.logging.internal;

import ch.qos.logback.classic.LoggerContext;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.core.env.Environment;

/** Decides whether Logback needs {@link StandaloneLogging}, and leaves it ready for a later application. */
final class StandaloneLogback {

    private StandaloneLogback() {}

    static void initialize(LoggingSystem system, LoggingRequest request) {
        LoggerContext context = LogbackSetup.context(system);
        boolean initializedByBoot = context.getObject(Environment.class.getName()) != null;
        if (initializedByBoot || (request.testMode() && LogbackSetup.hasReadFile(context))) {
            return;
        }
        StandaloneLogging logging = new StandaloneLogging(system, request.environment());
        logging.initialize();
        // A file with scan="true" needs the properties again at each reload.
        if (context.getCopyOfScheduledFutures().isEmpty()) {
            logging.removeSystemProperties();
        }
        // Boot's mark of being initialised. cleanUp() would also take the bridge from java.util.logging away.
        context.removeObject(LoggingSystem.class.getName());
    }
}
