package dev.thinking.testing.impact.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;

/**
 * What this JVM has used, cut into steps wherever something starts or ends. A step belongs to all that ran during it, which
 * is how classes that overlap come to share what they used.
 */
final class Timeline {

    private final Consumer<Usage> source;
    private final List<Usage> steps = new ArrayList<>();
    private Usage current = new Usage();

    /** Takes what adds to a step all that was used since the step before. */
    Timeline(Consumer<Usage> source) {
        this.source = source;
    }

    /** Ends the current step, and returns the number of the next. */
    synchronized int cut() {
        source.accept(current);
        steps.add(current);
        current = new Usage();
        return steps.size();
    }

    /** Notes that what is running now uses something that was started in these stretches. */
    synchronized void shares(Stretches start) {
        current.shared.add(start);
    }

    synchronized int length() {
        return steps.size();
    }

    synchronized Usage during(BitSet numbers) {
        Usage usage = new Usage();
        numbers.stream().forEach(number -> usage.add(steps.get(number)));
        return usage;
    }
}
