package dev.thinking.testing.impact.internal;

import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** What was used in some stretch of time, on any thread. Two are equal only if they are the same. */
final class Usage {

    final Set<Input> inputs = new HashSet<>();

    /** JaCoCo's probes that were hit, by class. */
    final Map<String, BitSet> probes = new HashMap<>();

    /** The contexts and environments that were used. */
    final Set<Stretches> shared = new HashSet<>();

    void add(Usage other) {
        inputs.addAll(other.inputs);
        other.probes.forEach(
                (name, hit) -> probes.computeIfAbsent(name, key -> new BitSet()).or(hit));
        shared.addAll(other.shared);
    }

    void addCode(Collection<String> classNames) {
        classNames.forEach(name -> inputs.add(new Input(Input.Kind.CODE, name)));
    }
}
