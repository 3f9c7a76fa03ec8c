package dev.thinking.testing.coverage.internal;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The final coverage settings of a run. A {@code null} path is a report that is off.
 *
 * @param include class name patterns; none means all the project's classes
 */
public record CoverageSettings(
        @Nullable Path binary,
        @Nullable Path xml,
        @Nullable Path html,
        boolean branch,
        List<String> include,
        List<String> omit) {

    public static final CoverageSettings OFF = new CoverageSettings(null, null, null, false, List.of(), List.of());

    public CoverageSettings {
        include = List.copyOf(include);
        omit = List.copyOf(omit);
    }

    public boolean enabled() {
        return binary != null;
    }
}
