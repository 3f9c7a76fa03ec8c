package dev.thinking.testing.impact.internal;

import java.util.BitSet;
import java.util.List;
import java.util.Map;

/**
 * All that a test class depends on.
 *
 * @param coverage its share of the coverage, in pieces that other classes may have too
 */
record Dependence(List<Input> inputs, List<Map<String, BitSet>> coverage) {

    static final Dependence NONE = new Dependence(List.of(), List.of());
}
