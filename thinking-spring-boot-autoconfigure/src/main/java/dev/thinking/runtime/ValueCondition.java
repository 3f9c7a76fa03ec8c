package dev.thinking.runtime;

import dev.thinking.settings.internal.Settings;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.Environment;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.util.StringUtils;

/** A condition on an environment variable or a property. Its trigger never shows a value that it only read. */
record ValueCondition(boolean variable, String name, Comparison comparison, String expected) implements FacetCondition {

    ValueCondition {
        if (!StringUtils.hasText(name)) {
            throw new IllegalArgumentException("A facet condition needs the name of a variable or property");
        }
        Objects.requireNonNull(expected, "The value to compare with must not be null");
    }

    @Override
    public boolean matches(Environment environment) {
        String value = variable ? variableIn(environment) : environment.getProperty(name);
        return value != null
                && switch (comparison) {
                    case PRESENT -> true;
                    case EQUAL -> value.equals(expected);
                    case TRUE -> Settings.isTrue(value);
                    case CONTAINS ->
                        List.of(StringUtils.tokenizeToStringArray(value, ",")).contains(expected);
                };
    }

    /** Reads the variable by its exact name, so that a property such as {@code --debug} is not taken for one. */
    private @Nullable String variableIn(Environment environment) {
        if (environment instanceof ConfigurableEnvironment configurable) {
            PropertySource<?> variables =
                    configurable.getPropertySources().get(StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME);
            if (variables != null && variables.getSource() instanceof Map<?, ?> map) {
                return Objects.toString(map.get(name), null);
            }
        }
        return System.getenv(name);
    }

    @Override
    public String trigger() {
        return (variable ? "variable " : "property ")
                + name
                + switch (comparison) {
                    case PRESENT -> " is set";
                    case EQUAL -> " is " + expected;
                    case TRUE -> " is on";
                    case CONTAINS -> " contains " + expected;
                };
    }

    enum Comparison {
        PRESENT,
        EQUAL,
        TRUE,
        CONTAINS
    }
}
