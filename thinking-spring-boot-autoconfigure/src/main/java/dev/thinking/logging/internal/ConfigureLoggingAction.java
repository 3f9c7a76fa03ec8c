package dev.thinking.logging.internal;

import dev.thinking.bootstrap.ActionContext;
import dev.thinking.bootstrap.BootstrapException;
import dev.thinking.bootstrap.Requirement;
import dev.thinking.bootstrap.internal.ActionRunner;
import dev.thinking.bootstrap.internal.JvmState;
import dev.thinking.logging.ConfigureLogging;
import dev.thinking.logging.LoggingConfig;
import dev.thinking.modules.internal.Project;
import dev.thinking.runtime.CurrentRuntime;
import dev.thinking.runtime.ProjectStructure;
import dev.thinking.runtime.RuntimeMode;
import dev.thinking.settings.internal.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lets dunders change the logging model, then applies it. */
public final class ConfigureLoggingAction implements ConfigureLogging {

    public static final String NAME = "configure-logging";

    private final LoggingConfig config = new LoggingConfig();

    private final Project project;

    private final LoggingSetup setup;

    private final boolean withoutBoot;

    private @Nullable ActionRunner runner;

    /**
     * Creates the action.
     *
     * @param withoutBoot whether there is no {@code SpringApplication} to initialise logging first
     */
    public ConfigureLoggingAction(Project project, JvmState jvm, boolean withoutBoot) {
        this.project = project;
        this.setup = jvm.keep(LoggingSetup.class, new LoggingSetup());
        this.withoutBoot = withoutBoot;
    }

    @Override
    public void prepare(ActionContext context) {
        runner = (ActionRunner) context;
        if (withoutBoot) {
            setup.initializeWithoutBoot(request());
        }
    }

    @Override
    public List<Requirement> requirements() {
        return List.of(Requirement.optional("__log__", "__logs__", "__logging__"));
    }

    @Override
    public List<Object> offers() {
        return List.of(config);
    }

    @Override
    public void perform() {
        LoggingRequest request = request();
        try {
            setup.apply(config, request);
        } catch (IllegalArgumentException ex) {
            throw new BootstrapException(
                    "Logging cannot be set up. " + ex.getMessage(),
                    "Correct it where it is set: in __log__, or in a thinking.logging.* or logging.* property.",
                    ex);
        }
    }

    private LoggingRequest request() {
        ActionRunner context = Objects.requireNonNull(runner);
        Settings settings = new Settings(context.environment());
        CurrentRuntime runtime = context.get(CurrentRuntime.class);
        List<String> debugPackages = new ArrayList<>();
        if (runtime.hasFacet("debug")) {
            ProjectStructure structure = context.get(ProjectStructure.class);
            debugPackages.addAll(structure.projectPackages());
            debugPackages.addAll(structure.testPackages());
        }
        return new LoggingRequest(
                context.environment(),
                project.classLoader(),
                project.rootDirectory(),
                runtime.mode() == RuntimeMode.TEST,
                debugPackages,
                settings.choice("thinking.logging.console", "stderr", "stdout", Settings.OFF),
                settings.get("thinking.logging.directory"),
                context.wasConfigured(config));
    }
}
