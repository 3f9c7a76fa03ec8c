package dev.thinking.settings.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.util.FileCopyUtils;

class TextFileTests {

    @TempDir
    Path directory;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16BE", "UTF-16LE", "UTF-32BE", "UTF-32LE"})
    void isReadWithAndWithoutAMark(Charset charset) throws IOException {
        for (String text : List.of("a", "größe")) {
            for (String mark : List.of("", "\uFEFF")) {
                Path file = Files.writeString(directory.resolve("text"), mark + text, charset);

                assertThat(TextFile.read(file, 1)).isEqualTo(text);
                assertThat(FileCopyUtils.copyToString(TextFile.open(file))).isEqualTo(text);
            }
        }
    }

    @Test
    void emptyFileHasNoText() throws IOException {
        Path file = Files.createFile(directory.resolve("text"));

        assertThat(TextFile.read(file, 1)).isEmpty();
        assertThat(FileCopyUtils.copyToString(TextFile.open(file))).isEmpty();
    }

    @Test
    void limitIsExact() throws IOException {
        Path file = Files.writeString(directory.resolve("text"), "a".repeat(1 << 20));
        assertThat(TextFile.read(file, 1)).hasSize(1 << 20);

        Files.writeString(file, "a".repeat((1 << 20) + 1));
        assertThatThrownBy(() -> TextFile.read(file, 1)).hasMessageContaining("limit of 1 MB");
    }

    @Test
    void otherEncodingIsRefusedWithItsLine() throws IOException {
        Path file = Files.writeString(directory.resolve("text"), "one\ngröße", StandardCharsets.ISO_8859_1);

        assertThatThrownBy(() -> TextFile.read(file, 1)).hasMessageStartingWith("line 2 is not valid UTF-8");
    }
}
