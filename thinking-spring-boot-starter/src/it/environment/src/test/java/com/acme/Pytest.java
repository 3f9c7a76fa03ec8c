package com.acme;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.thinking.testing.external.ExternalTests;
import dev.thinking.testing.external.Preset;
import java.io.IOException;

final class Pytest {

    /** Skips the test where pytest is missing, unless this is CI. */
    static ExternalTests of(String test) throws InterruptedException {
        String python = isInstalledFor("/usr/bin/python3") ? "/usr/bin/python3" : "python3";
        assumeTrue(System.getenv("CI") != null || isInstalledFor(python), "pytest is not installed");
        return ExternalTests.command(python, "-m", "pytest", "src/test/python/" + test)
                .preset(Preset.pytest())
                .variable("STORE_PORT", "${store.port}");
    }

    private static boolean isInstalledFor(String python) throws InterruptedException {
        try {
            return new ProcessBuilder(python, "-c", "import pytest").start().waitFor() == 0;
        } catch (IOException ex) {
            return false;
        }
    }
}
