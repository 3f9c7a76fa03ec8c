package com.acme;

import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.LauncherSession;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Times JUnit's discovery of this package, and prints how many tests are left. */
final class Discover {

    public static void main(String[] args) {
        try (LauncherSession session = LauncherFactory.openSession()) {
            long start = System.nanoTime();
            TestPlan plan = session.getLauncher()
                    .discover(LauncherDiscoveryRequestBuilder.request()
                            .selectors(DiscoverySelectors.selectPackage("com.acme"))
                            .build());
            long nanos = System.nanoTime() - start;
            System.out.println("found=" + plan.countTestIdentifiers(TestIdentifier::isTest) + " nanos=" + nanos);
        }
    }
}
