package dev.thinking.testing.impact.internal;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The steps of a {@link Timeline} in which one thing ran: a test class, a static initialiser, or the start of what tests
 * share. A stretch that is never closed, as that of an initialiser that throws, lasts to the end.
 */
final class Stretches {

    private final BitSet steps = new BitSet();
    private final Deque<Integer> open = new ArrayDeque<>();
    private final Set<String> bystanders = new HashSet<>();
    private @Nullable Usage usage;
    private volatile boolean failed;

    synchronized void open(int step) {
        open.push(step);
    }

    synchronized void close(int step) {
        if (!open.isEmpty()) {
            steps.set(Math.min(open.pop(), step), step);
        }
    }

    void fail() {
        failed = true;
    }

    boolean hasFailed() {
        return failed;
    }

    /** Leaves out a test class that merely was the one to cause the start. */
    synchronized void ignore(String className) {
        bystanders.add(className);
    }

    synchronized BitSet steps(int end) {
        while (!open.isEmpty()) {
            close(end);
        }
        return steps;
    }

    /** Call it when the timeline has ended. */
    synchronized Usage usage(Timeline timeline) {
        if (usage == null) {
            usage = timeline.during(steps(timeline.length()));
            usage.inputs.removeIf(input -> bystanders.contains(input.name()));
        }
        return usage;
    }
}
