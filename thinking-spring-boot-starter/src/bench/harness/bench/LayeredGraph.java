package bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * Which main class calls which. A feature is four layers of four classes, each of which calls two of the layer below.
 * Every other feature is behind beans, each of which calls one class of its top layer.
 */
final class LayeredGraph {

    private static final int LAYERS = 4;
    private static final int WIDTH = 4;

    private final Map<String, List<String>> callees = new LinkedHashMap<>();
    private final List<String> plain = new ArrayList<>();
    private final List<String> beans = new ArrayList<>();

    /** The size is a multiple of 20, from 40. A fifth of the classes are beans. */
    LayeredGraph(int size, Random random) {
        int beanCount = size / 5;
        List<String> behindBeans = new ArrayList<>();
        for (int feature = 0; plain.size() < size - beanCount; feature++) {
            List<String> top = addFeature(feature, random);
            if (feature % 2 == 0) {
                behindBeans.addAll(top);
            }
        }
        for (int i = 0; i < beanCount; i++) {
            beans.add("Service" + i);
            callees.put("Service" + i, List.of(behindBeans.get(random.nextInt(behindBeans.size()))));
        }
    }

    private List<String> addFeature(int feature, Random random) {
        List<String> below = new ArrayList<>();
        for (int layer = 0; layer < LAYERS; layer++) {
            List<String> names = new ArrayList<>();
            for (int i = 0; i < WIDTH; i++) {
                String name = "Feature" + feature + "Layer" + layer + "Part" + i;
                Collections.shuffle(below, random);
                callees.put(name, below.stream().limit(2).toList());
                names.add(name);
            }
            plain.addAll(names);
            below = names;
        }
        return below;
    }

    List<String> all() {
        return List.copyOf(callees.keySet());
    }

    List<String> plain() {
        return plain;
    }

    List<String> beans() {
        return beans;
    }

    /** The classes that call no other, and that no bean reaches. The layers above them do. */
    List<String> leaves() {
        return plain.stream()
                .filter(name -> callees(name).isEmpty() && !isReachedByABean(name))
                .toList();
    }

    List<String> callees(String name) {
        return callees.get(name);
    }

    boolean reaches(String from, String to) {
        return from.equals(to) || callees(from).stream().anyMatch(callee -> reaches(callee, to));
    }

    boolean isReachedByABean(String name) {
        return beans.stream().anyMatch(bean -> reaches(bean, name));
    }
}
