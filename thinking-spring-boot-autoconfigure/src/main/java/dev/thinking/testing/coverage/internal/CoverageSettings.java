package dev.thinking.testing.coverage.internal;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The final coverage settings of a run. A {@code null} path is a report that is off.
 *
 * @param include class name patterns; none means all the project's classes
 * @param defaultDirectory where an earlier build with other settings may have left its reports
 */
public record CoverageSettings(
        @Nullable Path binary,
        @Nullable Path xml,
        @Nullable Path html,
        boolean branch,
        List<String> include,
        List<String> omit,
        @Nullable Path defaultDirectory) {

    public static final CoverageSettings OFF =
            new CoverageSettings(null, null, null, false, List.of(), List.of(), null);

    static final String BINARY = "coverage.exec";

    static final String XML = "coverage.xml";

    static final String HTML = "coverage";

    public CoverageSettings {
        include = List.copyOf(include);
        omit = List.copyOf(omit);
    }

    public boolean enabled() {
        return binary != null;
    }
}
