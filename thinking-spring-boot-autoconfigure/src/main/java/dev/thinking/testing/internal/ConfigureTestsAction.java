package dev.thinking.testing.internal;

import dev.thinking.bootstrap.ActionContext;
import dev.thinking.bootstrap.Requirement;
import dev.thinking.runtime.ProjectStructure;
import dev.thinking.settings.internal.Settings;
import dev.thinking.testing.ConfigureTests;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lets dunders change the test settings, then joins them with the properties. */
public final class ConfigureTestsAction implements ConfigureTests {

    public static final String NAME = "configure-tests";

    /** Made on demand: an application that runs no tests should not pay for loading its classes. */
    private @Nullable DefaultTestConfig config;

    private @Nullable ActionContext context;
    private @Nullable TestSettings settings;

    @Override
    public void prepare(ActionContext context) {
        this.context = context;
    }

    @Override
    public List<Requirement> requirements() {
        return List.of(Requirement.optional("__test__", "__tests__", "__testing__"));
    }

    @Override
    public List<Object> offers() {
        return List.of(config());
    }

    @Override
    public void perform() {
        ActionContext prepared = Objects.requireNonNull(context);
        settings = config().resolve(
                        prepared.get(ProjectStructure.class).rootDirectory(), new Settings(prepared.environment()));
    }

    /** Returns the settings, or {@code null} if the action was disabled. */
    public @Nullable TestSettings settings() {
        return settings;
    }

    private DefaultTestConfig config() {
        if (config == null) {
            config = new DefaultTestConfig();
        }
        return config;
    }
}
