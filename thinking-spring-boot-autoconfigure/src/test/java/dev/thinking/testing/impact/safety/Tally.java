package dev.thinking.testing.impact.safety;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/** The counts that the manual publishes. */
final class Tally {

    private final Set<Kind> kinds = EnumSet.noneOf(Kind.class);
    private int changes;
    private int breaking;
    private int failing;
    private int missed;
    private int equalCoverage;
    private double shares;

    void add(Change change, Outcome full, Outcome selected) {
        kinds.add(change.kind());
        changes++;
        breaking += full.failed().isEmpty() ? 0 : 1;
        failing += full.failed().size();
        missed += full.missedBy(selected).size();
        equalCoverage += full.coverageDifferences(selected).isEmpty() ? 1 : 0;
        shares += (double) selected.ran().size() / full.ran().size();
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                """
                Changes: %d, of %d kinds
                Changes that broke a test: %d
                Failing test classes: %d
                Missed: %d
                Changes with the coverage of a full run: %d
                Mean share of classes selected: %.0f%%""",
                changes,
                kinds.size(),
                breaking,
                failing,
                missed,
                equalCoverage,
                100 * shares / changes);
    }
}
