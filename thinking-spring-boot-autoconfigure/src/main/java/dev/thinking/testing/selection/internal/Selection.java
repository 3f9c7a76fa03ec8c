package dev.thinking.testing.selection.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The final selection of one session.
 *
 * @param onlyFailed whether to run only what failed last time
 * @param listing what takes the tests in place of their running
 * @param merge the report directories to join in place of running tests
 */
public record Selection(
        Filters filters,
        boolean allowEmpty,
        boolean onlyFailed,
        @Nullable Part part,
        Ordering ordering,
        ExpectedFailures expectedFailures,
        @Nullable Listing listing,
        List<Path> merge) {

    public boolean runsTests() {
        return listing == null && merge.isEmpty();
    }

    /** Returns what narrows the run, but for the part, in words for the report. */
    public List<String> descriptions() {
        return Stream.concat(
                        filters.descriptions().stream(),
                        Stream.of("only=failed").filter(only -> onlyFailed))
                .toList();
    }
}
