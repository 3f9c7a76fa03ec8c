package dev.thinking.logging.internal;

import dev.thinking.logging.LoggingConfig;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.logging.LoggerConfiguration;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.core.env.Environment;

/**
 * Sets the levels of the {@code debug} facet and of dunders, below those of {@code logging.level.*}, and takes back
 * those that an earlier environment asked for and the present one does not.
 */
final class LoggerLevels {

    /** The groups that Boot predefines, but does not expose before there is an application context. */
    private static final Map<String, List<String>> BOOT_GROUPS = Map.of(
            "web",
            List.of(
                    "org.springframework.core.codec",
                    "org.springframework.http",
                    "org.springframework.web",
                    "org.springframework.boot.actuate.endpoint.web",
                    "org.springframework.boot.web.servlet.ServletContextInitializerBeans"),
            "sql",
            List.of("org.springframework.jdbc.core", "org.hibernate.SQL", "org.jooq.tools.LoggerListener"));

    private Map<String, Change> changes = Map.of();

    /** @param propertiesPending whether {@code logging.level.*} may have values that the loggers do not show */
    void apply(LoggingSystem system, LoggingConfig config, LoggingRequest request, boolean propertiesPending) {
        Map<String, LogLevel> wanted = new LinkedHashMap<>();
        for (String name : request.debugPackages()) {
            // The default package would be the root logger, and with it every library.
            if (!name.isEmpty()) {
                wanted.put(name, LogLevel.DEBUG);
            }
        }
        wanted.putAll(config.levels());
        // Binding is slow, and needless where Boot has just given none of these loggers a level.
        boolean contested = !changes.isEmpty();
        for (String name : wanted.keySet()) {
            contested |= propertiesPending || levelOf(system, name) != null;
        }
        Map<String, LogLevel> properties = contested ? fromProperties(request.environment()) : Map.of();
        Map<String, Change> applied = new HashMap<>();
        for (Map.Entry<String, Change> entry : changes.entrySet()) {
            String name = entry.getKey();
            if (!wanted.containsKey(name) && !properties.containsKey(name)) {
                LogLevel original = originalLevel(system, name);
                if (original != levelOf(system, name)) {
                    system.setLogLevel(name, original);
                }
            }
        }
        for (Map.Entry<String, LogLevel> entry : wanted.entrySet()) {
            String name = entry.getKey();
            LogLevel before = originalLevel(system, name);
            system.setLogLevel(name, properties.getOrDefault(name, entry.getValue()));
            applied.put(name, new Change(before, levelOf(system, name)));
        }
        changes = applied;
    }

    /** Returns {@code logging.level.*} by logger name, with the groups expanded. */
    static Map<String, LogLevel> fromProperties(Environment environment) {
        Binder binder = Binder.get(environment);
        Map<String, LogLevel> named = binder.bind("logging.level", Bindable.mapOf(String.class, LogLevel.class))
                .orElse(Map.of());
        if (named.isEmpty()) {
            return named;
        }
        Map<String, String[]> groups = binder.bind("logging.group", Bindable.mapOf(String.class, String[].class))
                .orElse(Map.of());
        Map<String, LogLevel> levels = new LinkedHashMap<>();
        for (Map.Entry<String, LogLevel> entry : named.entrySet()) {
            String[] group = groups.get(entry.getKey());
            List<String> members =
                    (group != null) ? List.of(group) : BOOT_GROUPS.getOrDefault(entry.getKey(), List.of());
            for (String name : members.isEmpty() ? List.of(entry.getKey()) : members) {
                boolean root = name.equalsIgnoreCase(LoggingSystem.ROOT_LOGGER_NAME);
                levels.put(root ? LoggingSystem.ROOT_LOGGER_NAME : name, entry.getValue());
            }
        }
        return levels;
    }

    /** Returns the level without our change, unless something else has set it since. */
    private @Nullable LogLevel originalLevel(LoggingSystem system, String name) {
        LogLevel current = levelOf(system, name);
        Change change = changes.get(name);
        return (change != null && change.after() == current) ? change.before() : current;
    }

    private static @Nullable LogLevel levelOf(LoggingSystem system, String name) {
        LoggerConfiguration logger = system.getLoggerConfiguration(name);
        return (logger != null) ? logger.getConfiguredLevel() : null;
    }

    private record Change(
            @Nullable LogLevel before, @Nullable LogLevel after) {}
}
