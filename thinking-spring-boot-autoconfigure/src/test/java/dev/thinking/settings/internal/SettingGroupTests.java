package dev.thinking.settings.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SettingGroupTests {

    private final Path root = Path.of("module").toAbsolutePath();
    private final Map<String, String> properties = new HashMap<>();
    private final SettingGroup group = new SettingGroup("thinking.a.", "tests.a().");
    private final SettingGroup.Values values = group.resolve(root, properties::get);

    @Test
    void propertyOutranksDunderWhichOutranksDefault() {
        assertThat(values.flag("on", true)).isTrue();
        group.set("on", false);
        assertThat(values.flag("on", true)).isFalse();
        properties.put("thinking.a.on", " yes ");
        assertThat(values.flag("on", false)).isTrue();
    }

    @Test
    void listGrowsAndDropsBlankItems() {
        group.add("omit", ",", "a", " ");
        group.add("omit", ",", " b");

        assertThat(values.list("omit", ",")).containsExactly("a", "b");
    }

    @Test
    void pathIsBelowTheRootOrOff() {
        group.set("xml", "out/../a.xml");
        group.set("html", null);

        assertThat(values.path("xml", "b")).isEqualTo(root.resolve("a.xml"));
        assertThat(values.path("binary", "b")).isEqualTo(root.resolve("b"));
        assertThat(values.path("html", "b")).isNull();
    }

    @Test
    void badValueNamesWhereItWasSet() {
        group.set("on", "maybe");
        properties.put("thinking.a.xml", "");

        assertThatThrownBy(() -> values.flag("on", true))
                .hasMessageStartingWith("thinking.a.on (set by tests.a().on) is 'maybe'.");
        assertThatThrownBy(() -> values.path("xml", "b")).hasMessageStartingWith("thinking.a.xml is empty.");
        assertThatThrownBy(() -> values.requireDistinct("xml", root, "html", root))
                .hasMessageContaining("same path");
    }
}
