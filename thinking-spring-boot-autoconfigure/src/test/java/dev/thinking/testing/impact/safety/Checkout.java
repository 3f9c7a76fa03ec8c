package dev.thinking.testing.impact.safety;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thinking.testing.fixture.FixtureLauncher;
import dev.thinking.testing.fixture.TestProject;
import dev.thinking.testing.result.TestRun;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/** A copy of the project on disk, in which the tests of the module {@code app} run. */
final class Checkout {

    private final Path root;
    private final Jvm jvm;
    private final TestProject app;
    private Map<String, byte[]> files = Map.of();
    private int builds;

    Checkout(Path root, Jvm jvm) {
        this.root = root;
        this.jvm = jvm;
        this.app = new TestProject(root.resolve("app"));
    }

    /** Brings the files to this state, and runs the tests in a new JVM, as its {@code launch.txt} says. */
    Outcome test(Map<String, byte[]> state, String... options) throws Exception {
        Directories.update(root, files, state);
        files = state;
        FileSystemUtils.deleteRecursively(app.path("target/thinking"));
        FileSystemUtils.deleteRecursively(root.resolve("target"));
        List<Path> classPath = new ArrayList<>(List.of(app.path("target/test-classes"), app.path("target/classes")));
        launch("path").map(root::resolve).forEach(classPath::add);
        String home = launch("jdk").anyMatch("other"::equals) ? "jdk25.home" : "java.home";
        ProcessBuilder command = jvm.command(System.getProperty(home), classPath)
                .directory(app.path("").toFile());
        // The launcher finds the tests there, and the JVM goes by its option.
        command.environment().put("CLASSPATH", classPath.get(0).toString());
        launch("variable")
                .map(pair -> pair.split("="))
                .forEach(pair -> command.environment().put(pair[0], pair[1]));
        command.command().addAll(List.of(options));
        command.command()
                .addAll(List.of(
                        "-Dthinking.test.build-id=" + ++builds,
                        "-Dthinking.test.report.html=off",
                        "-Dthinking.test.coverage.html=off",
                        FixtureLauncher.class.getName()));
        String console = Jvm.run(command, root.resolve("console.txt")).console();
        assertThat(app.path("target/thinking/tests.xml")).as(console).exists();
        TestRun run = app.results();
        assertThat(run.complete() && !run.classes().isEmpty()).as(console).isTrue();
        return Outcome.of(run, root.resolve("target/thinking/coverage.xml"), console);
    }

    private Stream<String> launch(String key) {
        return new String(files.get("launch.txt"), StandardCharsets.UTF_8)
                .lines()
                .filter(line -> line.startsWith(key + " "))
                .map(line -> line.substring(key.length() + 1));
    }

    /** Takes the history too, since a class that it knows to be failing always runs. */
    Map<String, byte[]> saveRecord() throws IOException {
        assertThat(app.path(".thinking/impact.bin")).exists();
        return Directories.read(app.path(".thinking"));
    }

    void restoreRecord(Map<String, byte[]> saved) throws IOException {
        FileSystemUtils.deleteRecursively(app.path(".thinking"));
        Directories.update(app.path(".thinking"), Map.of(), saved);
    }
}
