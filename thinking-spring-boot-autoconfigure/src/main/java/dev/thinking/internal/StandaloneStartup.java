package dev.thinking.internal;

import dev.thinking.bootstrap.BootstrapAction;
import dev.thinking.bootstrap.internal.JvmState;
import dev.thinking.modules.internal.Project;
import dev.thinking.runtime.internal.ConfigLoader;
import dev.thinking.settings.internal.Settings;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.env.RandomValuePropertySource;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.util.ClassUtils;

/** Takes a {@link Startup} through all its steps with no {@code SpringApplication}. */
public final class StandaloneStartup {

    private StandaloneStartup() {}

    /** Returns the finished start, or {@code null} if the library is disabled. */
    public static @Nullable Startup run(
            ConfigurableEnvironment environment,
            Supplier<Project> project,
            Purpose purpose,
            BootstrapAction configureTests,
            JvmState jvm) {
        Settings early = Settings.beforeConfig(environment, Objects.requireNonNull(ClassUtils.getDefaultClassLoader()));
        if (!Startup.isEnabled(early)) {
            return null;
        }
        boolean testsRunning = purpose.isJUnit() || Startup.areTestsRunning(jvm);
        Startup startup = new Startup(environment, early, project.get(), purpose, testsRunning, configureTests, jvm);
        RandomValuePropertySource.addToEnvironment(environment);
        startup.beforeConfig();
        // Tests that start no context must not come to depend on a config server, or on files that they never read.
        ConfigLoader loader =
                purpose.isJUnit() && early.get("spring.config.import") != null ? ConfigLoader.PLAIN : ConfigLoader.BOOT;
        try {
            loader.load(environment);
        } catch (RuntimeException ex) {
            if (!purpose.isJUnit()) {
                throw ex;
            }
            LogFactory.getLog(StandaloneStartup.class)
                    .warn("Test settings are read from the plain application files alone, because: " + ex);
            loader = ConfigLoader.PLAIN;
            loader.load(environment);
        }
        if (!startup.afterConfig(List.of(), loader)) {
            return null;
        }
        if (purpose == Purpose.TESTS) {
            jvm.put(Purpose.class, purpose);
        }
        startup.afterLogging();
        return startup;
    }
}
