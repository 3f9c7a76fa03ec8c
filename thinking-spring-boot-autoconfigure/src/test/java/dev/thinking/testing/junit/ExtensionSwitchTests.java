package dev.thinking.testing.junit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.platform.launcher.LauncherDiscoveryRequest;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;

class ExtensionSwitchTests {

    private static final String OURS = ExtensionSwitch.OURS;

    private final ExtensionSwitch extension = new ExtensionSwitch();

    @AfterEach
    void restore() {
        extension.restore();
        System.clearProperty(ExtensionSwitch.ENABLED);
        System.clearProperty(ExtensionSwitch.INCLUDE);
    }

    @Test
    void switchesOnOursAlone() {
        assertThat(discover(Map.of())).containsExactly("true", OURS);
        assertThat(discover(Map.of())).containsExactly("true", OURS);
    }

    @Test
    void leavesAllOnThatTheUserHasOn() {
        assertThat(discover(Map.of(ExtensionSwitch.ENABLED, "true"))).containsExactly("true", "");
    }

    @Test
    void joinsTheUsersListAndRestoresIt() {
        System.setProperty(ExtensionSwitch.ENABLED, "true");
        System.setProperty(ExtensionSwitch.INCLUDE, "acme.*");

        assertThat(discover(Map.of())).containsExactly("true", "acme.*," + OURS);
        extension.restore();
        assertThat(System.getProperty(ExtensionSwitch.INCLUDE)).isEqualTo("acme.*");
    }

    @Test
    void switchesOnNothingThatIsListedButOff() {
        assertThat(discover(Map.of(ExtensionSwitch.INCLUDE, "acme.*"))).containsExactly("", "acme.*");
    }

    private List<String> discover(Map<String, String> explicit) {
        LauncherDiscoveryRequest request = LauncherDiscoveryRequestBuilder.request()
                .configurationParameters(explicit)
                .build();
        extension.launcherDiscoveryStarted(request);
        return Stream.of(ExtensionSwitch.ENABLED, ExtensionSwitch.INCLUDE)
                .map(name -> request.getConfigurationParameters().get(name).orElse(""))
                .toList();
    }
}
