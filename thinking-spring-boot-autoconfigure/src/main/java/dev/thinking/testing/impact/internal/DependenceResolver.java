package dev.thinking.testing.impact.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Widens what a test class was seen to use to all that can bear on it.
 *
 * <p>A class that keeps to itself depends on the code that it ran, and on the shape of all that this code names. One that
 * touches lasting state, such as a context or a static cache, may be handed what an earlier test worked out. So it depends
 * on all code that could have been reached, and on all resources.
 */
final class DependenceResolver {

    private final ClassGraph graph;
    private final Timeline timeline;
    private final Function<String, @Nullable Usage> initialisers;
    private final Map<Input, Input> canonical = new HashMap<>();
    private final Dependence common;

    /** Takes what ran outside all test classes, on which each of them depends. */
    DependenceResolver(
            ClassGraph graph, Timeline timeline, Function<String, @Nullable Usage> initialisers, Usage outside) {
        this.graph = graph;
        this.timeline = timeline;
        this.initialisers = initialisers;
        Seen seen = new Seen(outside);
        this.common = seen.widened(true, Dependence.NONE);
    }

    Dependence resolve(Usage usage) {
        Seen seen = new Seen(usage);
        boolean touchesState = seen.sharing
                || seen.ran.stream().anyMatch(name -> graph.facts(name).traits().isStateful());
        if (touchesState) {
            seen.inputs.add(Input.ALL_RESOURCES);
        }
        return seen.widened(touchesState, common);
    }

    /** A usage, with those of the contexts, environments and static initialisers whose work it took over. */
    private final class Seen {

        private final Set<Usage> parts = new LinkedHashSet<>();
        private final Set<Input> inputs = new HashSet<>();
        private final Set<String> ran = new HashSet<>();
        private boolean sharing;

        Seen(Usage first) {
            Deque<Usage> pending = new ArrayDeque<>(List.of(first));
            while (!pending.isEmpty()) {
                Usage part = pending.pop();
                if (parts.add(part)) {
                    inputs.addAll(part.inputs);
                    sharing |= !part.shared.isEmpty();
                    part.shared.forEach(start -> pending.add(start.usage(timeline)));
                    for (String name : graph.reachable(
                            names(part.inputs, Input.Kind.CODE),
                            facts -> facts.traits().supertypes())) {
                        Usage initialiser = ran.add(name) ? initialisers.apply(name) : null;
                        if (initialiser != null) {
                            pending.add(initialiser);
                        }
                    }
                }
            }
        }

        Dependence widened(boolean reachable, Dependence base) {
            Set<String> named = new HashSet<>(names(inputs, Input.Kind.SHAPE));
            for (String name : ran) {
                named.add(name);
                named.addAll(graph.facts(name).codeNeeds());
                inputs.addAll(graph.facts(name).bypasses());
            }
            Set<String> shapes = graph.reachable(named, reachable ? ClassFacts::codeNeeds : ClassFacts::shapeNeeds);
            Set<String> code = new HashSet<>(reachable ? shapes : ran);
            if (!reachable) {
                code.addAll(behindStaticFields(shapes));
            }
            code.forEach(name -> inputs.add(new Input(Input.Kind.CODE, name)));
            for (String name : shapes) {
                inputs.add(new Input(Input.Kind.SHAPE, name));
                inputs.add(new Input(Input.Kind.SHAPE, name.substring(0, name.lastIndexOf('/') + 1) + "package-info"));
            }
            inputs.addAll(base.inputs());
            inputs.removeIf(input -> input.kind() == Input.Kind.SHAPE && code.contains(input.name()));
            return new Dependence(
                    inputs.stream()
                            .map(input -> canonical.computeIfAbsent(input, key -> key))
                            .toList(),
                    Stream.concat(base.coverage().stream(), parts.stream().map(part -> part.probes))
                            .filter(probes -> !probes.isEmpty())
                            .toList());
        }

        /** Reflection can read the constants of a class that an earlier test has initialised, and run none of its code. */
        private Set<String> behindStaticFields(Set<String> shapes) {
            List<String> called = shapes.stream()
                    .filter(name -> !ran.contains(name))
                    .flatMap(name -> graph.facts(name).traits().calledByInitialiser().stream())
                    .toList();
            return graph.reachable(called, ClassFacts::codeNeeds);
        }
    }

    private static List<String> names(Set<Input> inputs, Input.Kind kind) {
        return inputs.stream()
                .filter(input -> input.kind() == kind)
                .map(Input::name)
                .toList();
    }
}
