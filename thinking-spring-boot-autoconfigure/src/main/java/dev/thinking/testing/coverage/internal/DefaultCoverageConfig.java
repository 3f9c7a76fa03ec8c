package dev.thinking.testing.coverage.internal;

import dev.thinking.testing.coverage.CoverageConfig;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Collects what a dunder sets, and joins it with the properties and the defaults. Needs no JaCoCo. */
public final class DefaultCoverageConfig implements CoverageConfig {

    private static final String PREFIX = "thinking.test.coverage.";

    private static final String OFF = "off";

    private final Map<String, String> configured = new HashMap<>();

    @Override
    public CoverageConfig enabled(boolean enabled) {
        return set("enabled", String.valueOf(enabled));
    }

    @Override
    public CoverageConfig binary(@Nullable String file) {
        return set("binary", file);
    }

    @Override
    public CoverageConfig xml(@Nullable String file) {
        return set("xml", file);
    }

    @Override
    public CoverageConfig html(@Nullable String directory) {
        return set("html", directory);
    }

    @Override
    public CoverageConfig branch(boolean branch) {
        return set("branch", String.valueOf(branch));
    }

    @Override
    public CoverageConfig include(String... patterns) {
        return add("include", patterns);
    }

    @Override
    public CoverageConfig omit(String... patterns) {
        return add("omit", patterns);
    }

    private CoverageConfig set(String name, @Nullable String value) {
        configured.put(name, value != null ? value : OFF);
        return this;
    }

    private CoverageConfig add(String name, String... patterns) {
        for (String pattern : patterns) {
            configured.merge(name, pattern, (earlier, later) -> earlier + "," + later);
        }
        return this;
    }

    /**
     * Returns the final settings.
     *
     * @param properties gives the value of a property by its full name
     * @throws IllegalArgumentException if a value is invalid, or two contradict each other
     */
    public CoverageSettings resolve(Path rootDirectory, Function<String, @Nullable String> properties) {
        return new Resolution(rootDirectory, properties, configured).settings();
    }

    private record Resolution(
            Path root, Function<String, @Nullable String> properties, Map<String, String> configured) {

        CoverageSettings settings() {
            if (!flag("enabled")) {
                return off();
            }
            Path binary = path("binary", CoverageSettings.BINARY);
            if (binary == null) {
                requireNothingThatNeedsTheBinary();
                return off();
            }
            Path xml = path("xml", CoverageSettings.XML);
            Path html = path("html", CoverageSettings.HTML);
            requireDistinct("binary", binary, "xml", xml);
            requireDistinct("binary", binary, "html", html);
            requireDistinct("xml", xml, "html", html);
            return new CoverageSettings(
                    binary, xml, html, flag("branch"), patterns("include"), patterns("omit"), defaultDirectory());
        }

        private CoverageSettings off() {
            return new CoverageSettings(null, null, null, false, List.of(), List.of(), defaultDirectory());
        }

        private Path defaultDirectory() {
            return root.resolve("target/thinking").toAbsolutePath().normalize();
        }

        private void requireNothingThatNeedsTheBinary() {
            for (String name : List.of("xml", "html", "branch", "include", "omit")) {
                String value = value(name);
                boolean reportThatIsOff = (name.equals("xml") || name.equals("html")) && OFF.equalsIgnoreCase(value);
                if (value != null && !reportThatIsOff) {
                    throw invalid(
                            name,
                            "needs the execution data, but " + origin("binary") + " is off",
                            "Remove one of the two, or set " + PREFIX + "enabled=false to turn all coverage off.");
                }
            }
        }

        private void requireDistinct(String name, @Nullable Path path, String otherName, @Nullable Path other) {
            if (path != null && path.equals(other)) {
                throw invalid(otherName, "is the same path as " + origin(name), "Give each report its own path.");
            }
        }

        private boolean flag(String name) {
            String value = value(name);
            return switch (value != null ? value.toLowerCase(Locale.ROOT) : "true") {
                case "true", "on", "yes", "1" -> true;
                case "false", OFF, "no", "0" -> false;
                default -> throw invalid(name, "is '" + value + "'", "Set it to true or false.");
            };
        }

        private @Nullable Path path(String name, String defaultFileName) {
            String value = value(name);
            if (OFF.equalsIgnoreCase(value)) {
                return null;
            }
            if ("".equals(value)) {
                throw invalid(name, "is empty", "Set it to a path, or to off.");
            }
            try {
                return (value != null ? root.resolve(value) : defaultDirectory().resolve(defaultFileName))
                        .toAbsolutePath()
                        .normalize();
            } catch (InvalidPathException ex) {
                throw invalid(name, "is not a path (" + ex.getReason() + ")", "Set it to a path, or to off.");
            }
        }

        private List<String> patterns(String name) {
            String value = value(name);
            return Arrays.stream((value != null ? value : "").split("[,;]"))
                    .map(String::strip)
                    .filter(pattern -> !pattern.isEmpty())
                    .toList();
        }

        private @Nullable String value(String name) {
            String property = properties.apply(PREFIX + name);
            String value = property != null ? property : configured.get(name);
            return value != null ? value.strip() : null;
        }

        private String origin(String name) {
            boolean fromDunder = properties.apply(PREFIX + name) == null && configured.containsKey(name);
            return PREFIX + name + (fromDunder ? " (set by tests.coverage()." + name + ")" : "");
        }

        private IllegalArgumentException invalid(String name, String problem, String action) {
            return new IllegalArgumentException(origin(name) + " " + problem + ". " + action);
        }
    }
}
