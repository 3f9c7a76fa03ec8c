package dev.thinking.modules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModuleNameTests {

    @Test
    void hasItsPartsAndRelatives() {
        ModuleName name = ModuleName.of("com.acme.Ledger$Entry");

        assertThat(name.parts()).containsExactly("com", "acme", "Ledger$Entry");
        assertThat(name.simple()).isEqualTo("Ledger$Entry");
        assertThat(name.rootPackage()).hasToString("com");
        assertThat(name.parent()).contains(ModuleName.of(List.of("com", "acme")));
        assertThat(name.rootPackage().parent()).isEmpty();
    }

    @Test
    void isResolvedFromAnyForm() {
        Runnable lambda = () -> {};

        assertThat(Stream.of(
                                Path.class,
                                Path.class.getPackage(),
                                new UUID(0, 0),
                                new UUID[0][],
                                lambda,
                                new ArrayList<>(List.of(1)))
                        .map(source -> ModuleName.of(source).qualified()))
                .containsExactly(
                        "java.nio.file.Path",
                        "java.nio.file",
                        "java.util.UUID",
                        "java.util.UUID",
                        getClass().getName(),
                        "java.util.ArrayList");
    }

    @Test
    void containsWhatLiesBelowItAndNotWhatOnlyStartsAlike() {
        ModuleName acme = ModuleName.of("com.acme");

        assertThat(Stream.of("com.acme", "com.acme.a.B", "com.acmes", "com")
                        .map(ModuleName::of)
                        .map(acme::contains))
                .containsExactly(true, true, false, false);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "com.", ".com", "com..acme", "com/acme", "com.*", "com.1st"})
    void malformedNameIsRefused(String name) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ModuleName.of(name))
                .withMessageContaining("'" + name + "' is no name");
    }
}
