package dev.thinking.testing.report.internal.page;

import java.util.function.Function;
import java.util.Iterator;
import java.util.List;

/** Maps a list while it is iterated, so that the results need not fit in memory together. */
record Lazily<S, T>(List<S> sources, Function<S, T> mapping) implements Iterable<T> {

    @Override
    public Iterator<T> iterator() {
        return sources.stream().map(mapping).iterator();
    }
}
