package dev.thinking.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thinking.bootstrap.internal.JvmState;
import dev.thinking.internal.Purpose;
import dev.thinking.internal.StandaloneStartup;
import dev.thinking.internal.Startup;
import dev.thinking.modules.internal.ProjectFinder;
import dev.thinking.runtime.CurrentRuntime;
import dev.thinking.runtime.Facet;
import dev.thinking.runtime.RuntimeMode;
import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/** The start that a JUnit session makes. */
class StandaloneStartupTests extends ApplicationFixture {

    @BeforeEach
    void addAnAction() throws IOException {
        module.dunder("__project__", """
                void configure(Actions actions) { actions.register("a", () -> System.out.println("performed")); }""");
    }

    @Test
    void discoveryRunsOnlyTheTestSettings() {
        start(Purpose.DISCOVERY);

        assertThat(printed()).containsExactly("test settings");
    }

    @Test
    void testRunPutsLaterApplicationsOnAnyThreadInTestMode() {
        start(Purpose.TESTS);

        assertThat(printed()).containsExactly("test settings", "performed");
        assertThat(start().getBean(CurrentRuntime.class).mode()).isEqualTo(RuntimeMode.TEST);
    }

    @ParameterizedTest
    @ValueSource(strings = {"spring.config.import=file:missing.properties", "spring.profiles.include=@unfiltered@"})
    void configThatBootCannotLoadDoesNotStopTests(String line) throws IOException {
        module.resource("application.properties", line, "spring.profiles.active=mine", "thinking.facets=gpu");

        assertThat(start(Purpose.TESTS).runtime().facets()).map(Facet::name).containsExactly("gpu", "mine");
    }

    private Startup start(Purpose purpose) {
        ConfigurableEnvironment environment = new StandardEnvironment();
        String name = StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME;
        environment.getPropertySources().replace(name, new SystemEnvironmentPropertySource(name, variables));
        return asApplication(type -> StandaloneStartup.run(
                environment,
                () -> new ProjectFinder(type.getClassLoader()).forApplication(type, true),
                purpose,
                () -> System.out.println("test settings"),
                JvmState.shared()));
    }
}
