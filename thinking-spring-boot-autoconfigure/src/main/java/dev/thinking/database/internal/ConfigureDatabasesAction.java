package dev.thinking.database.internal;

import dev.thinking.bootstrap.ActionContext;
import dev.thinking.bootstrap.Requirement;
import dev.thinking.database.ConfigureDatabases;
import dev.thinking.database.DatabaseConfig;
import dev.thinking.runtime.CurrentRuntime;
import dev.thinking.runtime.ProjectStructure;
import dev.thinking.runtime.RuntimeMode;
import dev.thinking.settings.internal.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lets dunders declare databases. It opens nothing. */
public final class ConfigureDatabasesAction implements ConfigureDatabases {

    public static final String NAME = "configure-databases";

    /** Made on demand: an application without JDBC should not pay for loading its classes. */
    private @Nullable DatabaseConfig config;

    private @Nullable ActionContext context;
    private @Nullable Databases databases;

    public static boolean applies(ClassLoader classLoader) {
        return classLoader.getResource("org/springframework/jdbc/core/JdbcTemplate.class") != null;
    }

    @Override
    public void prepare(ActionContext context) {
        this.context = context;
    }

    @Override
    public List<Requirement> requirements() {
        return List.of(Requirement.optional("__dbs__", "__db__", "__databases__"));
    }

    @Override
    public List<Object> offers() {
        return List.of(config());
    }

    @Override
    public void perform() {
        ActionContext prepared = Objects.requireNonNull(context);
        String directory = new Settings(prepared.environment()).get("thinking.database.directory");
        if (directory != null) {
            config().directory(Path.of(directory));
        }
        databases = new Databases(
                config(),
                prepared.get(ProjectStructure.class).rootDirectory(),
                prepared.get(CurrentRuntime.class).mode() == RuntimeMode.TEST);
    }

    /** Returns the databases, or {@code null} if the action has not run. */
    public @Nullable Databases databases() {
        return databases;
    }

    private DatabaseConfig config() {
        if (config == null) {
            config = new DatabaseConfig();
        }
        return config;
    }
}
