package dev.thinking.database.internal;

import dev.thinking.bootstrap.ActionContext;
import dev.thinking.bootstrap.Requirement;
import dev.thinking.bootstrap.internal.ConfigAction;
import dev.thinking.database.ConfigureDatabases;
import dev.thinking.database.DatabaseConfig;
import dev.thinking.runtime.CurrentRuntime;
import dev.thinking.runtime.ProjectStructure;
import dev.thinking.runtime.RuntimeMode;
import dev.thinking.settings.internal.Settings;
import java.nio.file.Path;
import java.util.List;

/** Lets dunders declare databases. It opens nothing. */
public final class ConfigureDatabasesAction extends ConfigAction<DatabaseConfig, Databases>
        implements ConfigureDatabases {

    public static final String NAME = "configure-databases";

    public static boolean applies(ClassLoader classLoader) {
        return classLoader.getResource("org/springframework/jdbc/core/JdbcTemplate.class") != null;
    }

    @Override
    public List<Requirement> requirements() {
        return List.of(Requirement.optional("__dbs__", "__db__", "__databases__"));
    }

    @Override
    protected DatabaseConfig createConfig() {
        return new DatabaseConfig();
    }

    @Override
    protected Databases resolve(DatabaseConfig config, ActionContext context) {
        String directory = new Settings(context.environment()).get("thinking.database.directory");
        if (directory != null) {
            config.directory(Path.of(directory));
        }
        return new Databases(
                config,
                context.get(ProjectStructure.class).rootDirectory(),
                context.get(CurrentRuntime.class).mode() == RuntimeMode.TEST);
    }
}
