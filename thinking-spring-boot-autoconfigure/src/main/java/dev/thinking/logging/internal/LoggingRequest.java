package dev.thinking.logging.internal;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.ConfigurableEnvironment;

/**
 * What logging needs to know about one start of the application.
 *
 * @param environment the source of {@code logging.*}
 * @param classLoader the application's class loader
 * @param rootDirectory what relative paths are resolved against
 * @param testMode whether tests are running
 * @param debugPackages the packages that the {@code debug} facet sets to DEBUG; empty without that facet
 * @param console {@code thinking.logging.console} ({@code stderr}, {@code stdout} or {@code off}), if set
 * @param directory {@code thinking.logging.directory} (a path or {@code off}), if set
 * @param configuredByDunder whether a dunder was given the configuration
 */
record LoggingRequest(
        ConfigurableEnvironment environment,
        ClassLoader classLoader,
        Path rootDirectory,
        boolean testMode,
        List<String> debugPackages,
        @Nullable String console,
        @Nullable String directory,
        boolean configuredByDunder) {

    LoggingRequest {
        debugPackages = List.copyOf(debugPackages);
    }
}
