package dev.thinking.modules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.thinking.testing.fixture.TestProject;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.io.TempDir;

class ModulesTests {

    @TempDir
    Path temporary;

    /** Another for each test, since whether a class is loaded is the whole JVM's matter. */
    private String root;

    private Path classes;

    @BeforeEach
    void compile(TestInfo test) throws IOException {
        root = "p." + test.getTestMethod().orElseThrow().getName().toLowerCase(Locale.ROOT);
        classes = compile(
                "with space é",
                Map.of(
                        "Zebra",
                        "class In {}",
                        "Apple",
                        "public static void main(String[] a) {}",
                        "b.c.Deep",
                        "",
                        "a.First",
                        ""));
    }

    @AfterEach
    void forgetInitialisation() {
        System.clearProperty(root);
    }

    @Test
    void listingLoadsNothingAndLoadingKeepsItsOrder() throws IOException {
        Modules modules = modules(classes);

        List<ModuleName> listed = modules.listPackage(root);

        assertThat(below(listed))
                .containsExactly("", ".Apple", ".Zebra", ".Zebra$In", ".a", ".a.First", ".b", ".b.c", ".b.c.Deep");
        assertThat(listed).noneMatch(modules::isLoaded);
        assertThat(modules.loadPackage(root)).isEqualTo(listed).allMatch(modules::isLoaded);
        assertThat(System.getProperty(root)).isEqualTo("Apple Zebra First Deep ");
    }

    @Test
    void packageThatIsSplitOverADirectoryAndAJarIsListedOnce() throws IOException {
        Path jar = jar(compile("other", Map.of("Apple", "", "Mango", "", root + ".Again", "")));
        Files.createFile(classes.resolve(root.replace('.', '/')).resolve("package-info.class"));

        assertThat(below(modules(classes, jar).listPackage(root)))
                .startsWith("", ".Apple", ".Mango", ".Zebra")
                .endsWith("." + root + ".Again");
        assertThatExceptionOfType(ModuleException.class)
                .isThrownBy(() -> modules(jar).rootDirectory(root))
                .withMessageContaining("lies in jar:");
    }

    @Test
    void lookUpWithoutLoadingNeedsALoadedClass() throws IOException {
        Modules modules = modules(classes);
        modules.load(root + ".Zebra");

        assertThat(modules.find(root + ".Zebra").kind()).isEqualTo(ModuleKind.CLASS);
        assertThatExceptionOfType(ModuleException.class)
                .isThrownBy(() -> modules.find(root + ".Apple"))
                .withMessageContaining("has not been loaded");
        assertThat(modules.isLoaded(root + ".Apple")).isFalse();
    }

    @Test
    void descriptorHasTheFileAndTheKind() throws IOException {
        Modules modules = modules(classes);
        Path directory = classes.resolve(root.replace('.', '/'));

        assertThat(modules.load(root + ".Apple").kind()).isEqualTo(ModuleKind.ENTRY_POINT);
        assertThat(Path.of(modules.find(root + ".Apple").file())).isEqualTo(directory.resolve("Apple.class"));
        assertThat(modules.find(root + ".b").kind()).isEqualTo(ModuleKind.PACKAGE);
        assertThat(modules.rootDirectory(root)).isEqualTo(directory);
        assertThat(modules.find(Runnable.class).file()).hasScheme("jrt");
        assertThat(modules.find("java.util").kind()).isEqualTo(ModuleKind.PACKAGE);
        assertThat(ModuleName.of(Runnable.class).isLoaded()).isTrue();
    }

    @Test
    void mistakesAreNamed() throws IOException {
        Modules modules = modules(
                classes,
                compile("broken", Map.of("Broken", "static { if (true) throw new IllegalStateException(\"no\"); }")));

        assertThatExceptionOfType(ModuleException.class)
                .isThrownBy(() -> modules.loadPackage(root))
                .withMessage(root + ".Broken cannot be loaded: java.lang.IllegalStateException: no")
                .satisfies(ex -> assertThat(ex.module().simple()).isEqualTo("Broken"))
                .withCauseInstanceOf(IllegalStateException.class);
        assertThatThrownBy(() -> modules.rootDirectory(root + ".Apple")).hasMessageContaining("is a class");
        assertThatThrownBy(() -> modules.listPackage("p.nothing")).hasMessageContaining("has no class");
        assertThatThrownBy(() -> modules.find("p.Nothing")).hasMessageContaining("is no class or package");
    }

    @Test
    void sourceLaunchAndJShellAreShells() throws Exception {
        String print =
                "var d = dev.thinking.modules.Modules.current().find(Here.class); System.out.println(d.kind() + \" \" + d.file());";
        TestProject project = new TestProject(temporary.resolve("module"))
                .write(
                        "Here.java",
                        "class Here { public static void main(String[] a) { " + print
                                + " System.out.println(\"root \" + dev.thinking.modules.Modules.current().projectRoot());"
                                + " try (var shell = jdk.jshell.JShell.builder().executionEngine(\"local\").build()) { shell.eval(\"class Here {}\");"
                                + " shell.eval(\"{ " + print.replace("\"", "\\\"") + " }\"); } } }");

        assertThat(project.startMain("Here.java").await().console())
                .containsPattern("SHELL file:.*Here.java")
                .contains("SHELL null", "root " + project.path(""));
    }

    private Stream<String> below(List<ModuleName> names) {
        return names.stream().map(name -> name.qualified().substring(root.length()));
    }

    private static Modules modules(Path... classPath) throws IOException {
        URL[] urls = new URL[classPath.length];
        for (int i = 0; i < urls.length; i++) {
            urls[i] = classPath[i].toUri().toURL();
        }
        return Modules.of(new URLClassLoader(urls, null));
    }

    private Path compile(String directory, Map<String, String> members) throws IOException {
        boolean unicodePaths = "UTF-8".equals(System.getProperty("sun.jnu.encoding"));
        Path output =
                Files.createDirectories(temporary.resolve(unicodePaths ? directory : directory.replace('é', 'e')));
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", output.toString()));
        for (Map.Entry<String, String> type : members.entrySet()) {
            ModuleName name = ModuleName.of(root + "." + type.getKey());
            String code =
                    "package %s; class %s { static { System.setProperty(\"%s\", System.getProperty(\"%3$s\", \"\") + \"%2$s \"); } %s }"
                            .formatted(name.parent().orElseThrow(), name.simple(), root, type.getValue());
            arguments.add(Files.writeString(temporary.resolve(name.simple() + ".java"), code)
                    .toString());
        }
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)))
                .isZero();
        return output;
    }

    private Path jar(Path directory) throws IOException {
        Path jar = temporary.resolve("a library.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar));
                Stream<Path> files = Files.walk(directory)) {
            for (Path file : files.skip(1).toList()) {
                String name = directory.relativize(file).toString().replace(File.separatorChar, '/');
                out.putNextEntry(new JarEntry(Files.isDirectory(file) ? name + "/" : name));
                out.write(Files.isDirectory(file) ? new byte[0] : Files.readAllBytes(file));
            }
        }
        return jar;
    }
}
