package com.acme;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.platform.suite.api.ConfigurationParameter;
import org.junit.platform.suite.api.SelectClasses;
import org.junit.platform.suite.api.Suite;

@Suite
@SelectClasses(ExtendedSuiteTests.Member.class)
@ConfigurationParameter(key = "junit.jupiter.extensions.autodetection.enabled", value = "true")
public class ExtendedSuiteTests {

    private static boolean extended;

    public static class Detected implements BeforeEachCallback {

        @Override
        public void beforeEach(ExtensionContext context) {
            extended = true;
        }
    }

    static class Member {

        @Test
        void hasTheSuitesExtensions() {
            assertTrue(extended);
        }
    }
}
