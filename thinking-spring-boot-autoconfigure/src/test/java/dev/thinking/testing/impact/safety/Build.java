package dev.thinking.testing.impact.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** Does Maven's work before the tests, in this JVM, and compiles only what a change can reach. */
final class Build implements AutoCloseable {

    private static final List<String> DEPENDENCIES =
            List.of("greeter-2.0", "greeter-1.0", "motto-1.0", "franchise-1.0");
    private static final Pattern SOURCE = Pattern.compile("([^/]+)/src/(main|test)/(java|resources)/(.*)");
    private static final String MAIN_IMPORTS = imports("""
            java.io java.lang.annotation java.util java.util.function org.springframework.beans.factory.annotation
            org.springframework.boot org.springframework.boot.autoconfigure org.springframework.boot.context.properties
            org.springframework.boot.context.properties.bind org.springframework.context
            org.springframework.context.annotation org.springframework.stereotype""");
    private static final String TEST_IMPORTS = "import static org.junit.jupiter.api.Assertions.*; " + imports("""
            java.nio.file java.util.stream org.junit.jupiter.api org.junit.jupiter.api.extension
            org.junit.jupiter.params org.junit.jupiter.params.provider org.springframework.boot.test.context
            org.springframework.boot.test.autoconfigure.json org.springframework.test.context
            org.springframework.test.context.junit.jupiter""");

    private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    private final StandardJavaFileManager fileManager =
            compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8);
    private final Path root;
    private Sources built = new Sources(Map.of());

    Build(Path root, List<Path> libraries) throws IOException {
        this.root = root;
        List<Path> classPath = new ArrayList<>(libraries);
        for (String module : List.of("app", "core", "tax", "greeter-1.0")) {
            classPath.add(Files.createDirectories(output(module, "main")));
        }
        classPath.add(Files.createDirectories(output("app", "test")));
        fileManager.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath);
    }

    private static String imports(String packages) {
        return packages.replaceAll("(\\S+)\\s*", "import $1.*; ");
    }

    /** Returns all files of the project, built, by their paths. */
    Map<String, byte[]> of(Sources sources) throws IOException {
        List<String> changed = sources.differencesFrom(built);
        for (String path : changed) {
            update(path, sources.files().get(path));
        }
        for (String sourceSet : List.of(
                "greeter-1.0/src/main",
                "greeter-2.0/src/main",
                "core/src/main",
                "tax/src/main",
                "app/src/main",
                "app/src/test")) {
            compile(sourceSet, sources, changed);
        }
        built = sources;
        Map<String, byte[]> files = Directories.read(root);
        // A module's jar has new times after every build, and a dependency's does not.
        files.put(
                "tax/target/tax.jar",
                Directories.jar(Directories.read(output("tax", "main")), System.currentTimeMillis()));
        for (String dependency : DEPENDENCIES) {
            files.keySet().removeIf(path -> path.startsWith(dependency + "/"));
            files.put(
                    "repository/" + dependency + ".jar",
                    Directories.jar(Directories.read(output(dependency, "main")), 0));
        }
        return files;
    }

    private void update(String path, @Nullable String text) throws IOException {
        Matcher source = SOURCE.matcher(path);
        if (!source.matches()) {
            put(root.resolve(path), text);
            return;
        }
        Path target = output(source.group(1), source.group(2)).resolve(source.group(4));
        if (source.group(3).equals("resources")) {
            put(root.resolve(path), text);
            put(target, text);
            return;
        }
        // On the first line, so that line numbers are those of the text.
        String header = "package " + source.group(4).replaceAll("/[^/]*$", "").replace('/', '.') + "; " + MAIN_IMPORTS
                + (source.group(2).equals("test") ? TEST_IMPORTS : "");
        put(root.resolve(path), text == null || path.endsWith("package-info.java") ? text : header + text);
        try (DirectoryStream<Path> stale = Files.newDirectoryStream(
                Files.createDirectories(target.getParent()), className(path) + "{,$*}.class")) {
            for (Path file : stale) {
                Files.delete(file);
            }
        }
    }

    private static void put(Path file, @Nullable String text) throws IOException {
        if (text == null) {
            Files.delete(file);
        } else {
            Files.createDirectories(file.getParent());
            Files.writeString(file, text);
        }
    }

    /** Compiles the changed files, and those that name one, since they may have inlined its constants. */
    private void compile(String sourceSet, Sources sources, List<String> changed) throws IOException {
        Pattern names = Pattern.compile(changed.stream()
                .filter(path -> path.endsWith(".java"))
                .map(Build::className)
                .collect(Collectors.joining("|", "\\b(", ")\\.[A-Z]")));
        List<Path> files = sources.files().keySet().stream()
                .filter(path -> path.startsWith(sourceSet + "/java/"))
                .filter(path -> changed.contains(path)
                        || names.matcher(sources.files().get(path)).find())
                .map(root::resolve)
                .toList();
        if (files.isEmpty()) {
            return;
        }
        String[] parts = sourceSet.split("/");
        fileManager.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(output(parts[0], parts[2])));
        StringWriter errors = new StringWriter();
        List<String> options = List.of("-proc:none", "-parameters", "-g", "-source", "17", "-target", "17");
        boolean compiled = compiler.getTask(
                        errors, fileManager, null, options, null, fileManager.getJavaFileObjectsFromPaths(files))
                .call();
        assertThat(compiled).as(errors.toString()).isTrue();
    }

    private static String className(String path) {
        return StringUtils.stripFilenameExtension(StringUtils.getFilename(path));
    }

    private Path output(String module, String sourceSet) {
        return root.resolve(module).resolve(sourceSet.equals("main") ? "target/classes" : "target/test-classes");
    }

    @Override
    public void close() throws IOException {
        fileManager.close();
    }
}
