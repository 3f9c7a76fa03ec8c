package com.acme;

import dev.thinking.testing.environment.EnvironmentConfig;
import dev.thinking.testing.environment.EnvironmentDefinition;
import dev.thinking.testing.environment.UseEnvironment;
import org.junit.jupiter.api.Test;

@UseEnvironment(BadStartTests.NeverReady.class)
class BadStartTests {

    @Test
    void neverRuns() {
        throw new AssertionError("The environment has not started");
    }

    static class NeverReady implements EnvironmentDefinition {
        @Override
        public void define(EnvironmentConfig environment) {
            environment
                    .driver("store", Store.server().readyOnLog("what it never says"))
                    .timeout("1");
            environment.onError((context, error) -> Store.notePid(context));
        }
    }
}
