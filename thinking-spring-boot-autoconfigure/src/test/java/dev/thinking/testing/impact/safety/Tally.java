package dev.thinking.testing.impact.safety;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToIntFunction;

/** The counts that the manual publishes. */
final class Tally {

    private final Map<Kind, List<Counts>> byKind = new EnumMap<>(Kind.class);

    void add(Change change, Outcome full, Outcome selected) {
        byKind.computeIfAbsent(change.kind(), kind -> new ArrayList<>())
                .add(new Counts(
                        full.failed().size(),
                        full.missedBy(selected).size(),
                        full.coverageDifferences(selected).isEmpty(),
                        selected.ran().size(),
                        full.ran().size()));
    }

    @Override
    public String toString() {
        StringBuilder table = new StringBuilder(
                "| Kind | Changes | Broke a test | Failing classes | Missed | Equal coverage | Classes run |\n");
        byKind.forEach((kind, changes) -> table.append(row(kind.name(), changes)));
        return table + row("All", byKind.values().stream().flatMap(List::stream).toList());
    }

    private static String row(String name, List<Counts> changes) {
        return String.format(
                Locale.ROOT,
                "| %s | %d | %d | %d | %d | %d | %.0f%% |%n",
                name,
                changes.size(),
                sum(changes, change -> Math.min(1, change.failing)),
                sum(changes, Counts::failing),
                sum(changes, Counts::missed),
                sum(changes, change -> change.equalCoverage ? 1 : 0),
                100.0 * sum(changes, Counts::ran) / sum(changes, Counts::all));
    }

    private static int sum(List<Counts> changes, ToIntFunction<Counts> count) {
        return changes.stream().mapToInt(count).sum();
    }

    /** The test classes after one change. */
    private record Counts(int failing, int missed, boolean equalCoverage, int ran, int all) {}
}
