package org.springframework.boot;

import org.springframework.core.env.ConfigurableEnvironment;

/** The shape of Boot 4's interface, for compiling its adapter against Boot 3.5. */
public interface EnvironmentPostProcessor {

    void postProcessEnvironment(ConfigurableEnvironment environment, SpringApplication application);
}
