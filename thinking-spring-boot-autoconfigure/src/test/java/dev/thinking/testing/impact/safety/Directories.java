package dev.thinking.testing.impact.safety;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Moves the contents of a directory, as bytes by relative path, between disk, memory and jars. */
final class Directories {

    private Directories() {}

    static Map<String, byte[]> read(Path directory) throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        if (Files.exists(directory)) {
            try (Stream<Path> walk = Files.walk(directory)) {
                for (Path file : walk.filter(Files::isRegularFile).toList()) {
                    files.put(directory.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
                }
            }
        }
        return files;
    }

    /** Turns a directory that holds {@code before} into one that holds {@code after}, and touches no other file. */
    static void update(Path directory, Map<String, byte[]> before, Map<String, byte[]> after) throws IOException {
        for (String path : before.keySet()) {
            if (!after.containsKey(path)) {
                Path gone = directory.resolve(path);
                do {
                    Files.delete(gone);
                    gone = gone.getParent();
                } while (gone.toFile().list().length == 0);
            }
        }
        // Sources first, so that no class is older than its source.
        for (String path : after.keySet().stream()
                .sorted(Comparator.comparing(name -> name.contains("/target/")))
                .toList()) {
            if (!Arrays.equals(before.get(path), after.get(path))) {
                Files.createDirectories(directory.resolve(path).getParent());
                Files.write(directory.resolve(path), after.get(path));
            }
        }
    }

    /** Returns a jar that has entries for directories too, which Spring's scanning needs. */
    static byte[] jar(Map<String, byte[]> files, long time) throws IOException {
        Map<String, byte[]> entries = new TreeMap<>(files);
        for (String path : files.keySet()) {
            for (int slash = path.indexOf('/'); slash > 0; slash = path.indexOf('/', slash + 1)) {
                entries.put(path.substring(0, slash + 1), new byte[0]);
            }
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : entries.entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTime(time);
                zip.putNextEntry(entry);
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }
}
