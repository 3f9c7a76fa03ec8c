package dev.thinking.testing.internal;

import dev.thinking.testing.ConfigureTests;

/** Lets dunders change the test settings. */
public final class ConfigureTestsAction implements ConfigureTests {

    public static final String NAME = "configure-tests";

    @Override
    public void perform() {}
}
