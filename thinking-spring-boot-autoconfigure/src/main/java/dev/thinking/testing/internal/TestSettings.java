package dev.thinking.testing.internal;

import dev.thinking.testing.coverage.internal.CoverageSettings;
import dev.thinking.testing.report.internal.ReportSettings;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The final settings of a test run.
 *
 * @param history whether runs are added to the history, if test reports are on
 * @param buildId the name that the user has given to the build
 * @param merge the report directories to join in place of running tests
 */
public record TestSettings(
        ReportSettings report,
        CoverageSettings coverage,
        boolean history,
        @Nullable String buildId,
        List<Path> merge) {

    /** Tells whether any report is on, so that the run must be recorded. */
    public boolean hasReports() {
        return report.enabled() || coverage.enabled();
    }
}
