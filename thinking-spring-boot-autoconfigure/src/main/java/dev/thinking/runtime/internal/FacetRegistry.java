package dev.thinking.runtime.internal;

import dev.thinking.bootstrap.BootstrapException;
import dev.thinking.runtime.Facet;
import dev.thinking.runtime.FacetCondition;
import dev.thinking.runtime.Facets;
import dev.thinking.settings.internal.InvalidSettingException;
import dev.thinking.settings.internal.Settings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The facets that can be detected, and those that have been. */
public final class FacetRegistry implements Facets {

    private static final String KEY = "thinking.facets";

    private static final String NAME_RULE = "letters and digits, with - _ . + or @ only between them";

    private final Map<String, List<FacetCondition>> conditions = new LinkedHashMap<>();

    private final Map<String, Facet> detected = new LinkedHashMap<>();

    private boolean detecting;

    public FacetRegistry() {
        register("debug", FacetCondition.envTrue("DEBUG"));
        register("debug", FacetCondition.envTrue("DEBUGGING"));
        register("profiling", FacetCondition.envTrue("PROFILING"));
    }

    @Override
    public Facets register(String name, FacetCondition condition) {
        if (!isValid(name)) {
            throw new IllegalArgumentException(
                    "Facet '" + name + "' cannot be a profile; its name must be " + NAME_RULE);
        }
        conditions.putIfAbsent(name, new ArrayList<>());
        conditions.get(name).add(Objects.requireNonNull(condition, "The condition must not be null"));
        return this;
    }

    @Override
    public Facets remove(String name) {
        if (conditions.remove(name) == null) {
            throw new IllegalArgumentException("There is no facet '" + name + "' to remove. The facets are: "
                    + String.join(", ", conditions.keySet()));
        }
        return this;
    }

    /** Lets {@link #detect} ask the conditions, rather than only read {@code thinking.facets}. */
    void startDetecting() {
        detecting = true;
    }

    /** Returns whether any further facet was found. */
    boolean detect(Settings settings) {
        int before = detected.size();
        if (detecting) {
            for (Map.Entry<String, List<FacetCondition>> facet : conditions.entrySet()) {
                for (FacetCondition condition : facet.getValue()) {
                    if (!detected.containsKey(facet.getKey()) && matches(facet.getKey(), condition, settings)) {
                        detected.put(facet.getKey(), new Facet(facet.getKey(), condition.trigger()));
                    }
                }
            }
        }
        for (String name : settings.list(KEY)) {
            if (!isValid(name)) {
                throw new InvalidSettingException(
                        "Facet '" + name + "' in " + KEY + " cannot be a profile.",
                        "Separate facets with commas, and name each with " + NAME_RULE + ".");
            }
            detected.putIfAbsent(name, new Facet(name, KEY));
        }
        return detected.size() > before;
    }

    private static boolean matches(String name, FacetCondition condition, Settings settings) {
        try {
            return condition.matches(settings.environment());
        } catch (Exception | LinkageError | AssertionError ex) {
            throw new BootstrapException(
                    "The condition of facet '" + name + "' failed: " + ex,
                    "Fix it where the facet is registered. It is first asked before Boot has loaded all of its config.",
                    ex);
        }
    }

    Map<String, Facet> detected() {
        return detected;
    }

    /** Boot's rule for the name of a profile. */
    private static boolean isValid(String name) {
        for (int i = 0; i < name.length(); i++) {
            boolean inside = i > 0 && i < name.length() - 1;
            if (!Character.isLetterOrDigit(name.charAt(i)) && !(inside && "-_.+@".indexOf(name.charAt(i)) >= 0)) {
                return false;
            }
        }
        return !name.isEmpty();
    }
}
