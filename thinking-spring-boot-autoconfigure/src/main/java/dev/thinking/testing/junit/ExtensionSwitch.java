package dev.thinking.testing.junit;

import org.junit.platform.engine.ConfigurationParameters;
import org.junit.platform.launcher.LauncherDiscoveryListener;
import org.junit.platform.launcher.LauncherDiscoveryRequest;

/**
 * Switches on Jupiter's auto-detection for our extensions, and for no other that the user has not
 * asked for. It does so as each discovery starts, when the user's own settings are known from all their sources, and
 * through system properties, which a request reads live.
 */
final class ExtensionSwitch implements LauncherDiscoveryListener {

    static final String ENABLED = "junit.jupiter.extensions.autodetection.enabled";
    static final String INCLUDE = "junit.jupiter.extensions.autodetection.include";

    static final String OURS = "dev.thinking.testing.*";

    private final ParameterOverrides overrides = new ParameterOverrides();

    @Override
    public void launcherDiscoveryStarted(LauncherDiscoveryRequest request) {
        restore();
        ConfigurationParameters parameters = request.getConfigurationParameters();
        if (parameters.getBoolean(ENABLED).orElse(false)) {
            parameters.get(INCLUDE).ifPresent(include -> overrides.set(INCLUDE, include + "," + OURS));
            return;
        }
        overrides.set(INCLUDE, OURS);
        // A request's explicit parameters outrank system properties.
        if (parameters.get(INCLUDE).orElse("").equals(OURS)) {
            overrides.set(ENABLED, "true");
        }
    }

    void restore() {
        overrides.restore();
    }
}
