package dev.thinking.testing.coverage.internal;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.jacoco.cli.internal.report.ISourceFileLocator;
import org.jspecify.annotations.Nullable;

/** Finds the sources that the HTML report shows. They are UTF-8, unless a byte order mark says UTF-16. */
record SourceFiles(List<Path> directories) implements ISourceFileLocator {

    @Override
    public @Nullable Reader getSourceFile(String packageName, String fileName) throws IOException {
        for (Path directory : directories) {
            try {
                Path file = directory.resolve(packageName).resolve(fileName);
                if (Files.isRegularFile(file)) {
                    return new StringReader(decode(Files.readAllBytes(file)));
                }
            } catch (InvalidPathException ex) {
                // A name that the platform's encoding cannot spell: the class is reported without its source.
                return null;
            }
        }
        return null;
    }

    private static String decode(byte[] bytes) {
        int mark = bytes.length < 2 ? 0 : (bytes[0] & 0xFF) << 8 | bytes[1] & 0xFF;
        String text =
                new String(bytes, mark == 0xFEFF || mark == 0xFFFE ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    @Override
    public int getTabWidth() {
        return 4;
    }
}
