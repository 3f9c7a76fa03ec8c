package dev.thinking.testing.result.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What sets one context's configuration apart from another's. */
final class TraitDifferences {

    private static final int MOST_NAMES = 10;

    private final List<Trait> added = new ArrayList<>();
    private final List<Trait> missing = new ArrayList<>();
    private final List<Trait> changed = new ArrayList<>();
    private final List<Trait> uncompared = new ArrayList<>();

    /** Takes two results of {@link #index}. */
    TraitDifferences(Map<Trait, Trait> own, Map<Trait, Trait> other) {
        own.forEach((key, trait) -> {
            Trait counterpart = other.get(key);
            if (counterpart == null) {
                added.add(trait);
            } else if (!trait.scope().equals(counterpart.scope())) {
                uncompared.add(trait);
            } else if (!trait.variant().equals(counterpart.variant())) {
                changed.add(trait);
            }
        });
        other.keySet().stream().filter(key -> !own.containsKey(key)).forEach(missing::add);
    }

    static Map<Trait, Trait> index(List<Trait> traits) {
        Map<Trait, Trait> index = new HashMap<>();
        traits.forEach(trait -> index.put(Trait.of(trait.kind(), trait.name()), trait));
        return index;
    }

    /** Returns 0 for no difference. Another kind of test is far away, and details only settle ties. */
    int distance() {
        return all().mapToInt(trait -> switch (trait.kind()) {
                    case SLICE, LOADER -> 500;
                    case DETAIL -> 1;
                    default -> 100;
                })
                .sum();
    }

    private Stream<Trait> all() {
        return Stream.of(added, missing, changed).flatMap(List::stream);
    }

    List<String> describe() {
        boolean explained = all().anyMatch(trait -> trait.kind() != Trait.Kind.DETAIL);
        List<String> lines = new ArrayList<>();
        for (Trait.Kind kind : Trait.Kind.values()) {
            if (kind != Trait.Kind.DETAIL || !explained) {
                addLine(lines, kind, "only here", added);
                addLine(lines, kind, "only there", missing);
                addLine(
                        lines,
                        kind,
                        kind == Trait.Kind.PROPERTY ? "with another value" : "declared differently",
                        changed);
            }
        }
        addLine(lines, Trait.Kind.PROPERTY, "whose values could not be compared", uncompared);
        return lines;
    }

    private static void addLine(List<String> lines, Trait.Kind kind, String how, List<Trait> traits) {
        List<String> names = traits.stream()
                .filter(trait -> trait.kind() == kind)
                .map(Trait::name)
                .sorted()
                .toList();
        if (!names.isEmpty()) {
            // One name too many is shorter than the words for it.
            int shown = names.size() > MOST_NAMES + 1 ? MOST_NAMES : names.size();
            lines.add(kind.label + " " + how + ": " + String.join(", ", names.subList(0, shown))
                    + (shown < names.size() ? " and " + (names.size() - shown) + " more" : ""));
        }
    }
}
