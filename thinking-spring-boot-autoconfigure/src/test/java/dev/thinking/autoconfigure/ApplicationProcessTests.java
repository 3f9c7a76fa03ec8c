package dev.thinking.autoconfigure;

import static dev.thinking.autoconfigure.SampleModule.printing;
import static org.assertj.core.api.Assertions.assertThat;

import dev.thinking.testing.fixture.ChildJvm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What only a JVM of its own can show: real variables, another working directory, a runtime with no compiler. */
class ApplicationProcessTests {

    @TempDir
    Path directory;

    private SampleModule module;
    private Path workingDirectory;

    @BeforeEach
    void createModule() throws IOException {
        module = new SampleModule(directory.resolve("module"));
        workingDirectory = Files.createDirectory(directory.resolve("elsewhere"));
        Files.move(
                module.source("__log__", printing("LoggingConfig", "working directory")),
                workingDirectory.resolve("__log__.java"));
    }

    @Test
    void workingDirectoryComesBeforeTheRootAndJUnitOnTheClassPathIsNoTest() throws Exception {
        module.source("__log__", printing("LoggingConfig", "root"));

        assertThat(run()).as(output("err")).isZero();
        assertThat(output("out").lines()).containsExactly("working directory");
        assertThat(output("err")).contains("Mode APP; facets: profiling (variable PROFILING is on)");
    }

    @Test
    void runtimeWithNoCompilerSaysWhatToDo() throws Exception {
        assertThat(run("--limit-modules=java.se")).isOne();
        assertThat(output("out") + output("err")).contains("has no compiler", "Package the class", "run on a JDK");
    }

    @Test
    void failureBeforeLoggingIsSetUpIsStillShown() throws Exception {
        module.source("__project__", "void configure(Actions actions) { actions.disable(\"nothing\"); }");

        assertThat(run()).isOne();
        assertThat(output("out") + output("err"))
                .contains("APPLICATION FAILED TO START", "__project__.java, line 1: There is no action 'nothing'");
    }

    private int run(String... options) throws Exception {
        List<String> command = ChildJvm.measuredCommand(options);
        command.addAll(List.of("com.acme.App", "--spring.main.banner-mode=off"));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(workingDirectory.toFile())
                .redirectOutput(directory.resolve("out").toFile())
                .redirectError(directory.resolve("err").toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("DEBUG"));
        builder.environment().put("PROFILING", "yes");
        builder.environment().put("CLASSPATH", module.classPath());
        builder.environment().put("XDG_CACHE_HOME", directory.resolve("cache").toString());
        return builder.start().waitFor();
    }

    private String output(String name) throws IOException {
        return Files.readString(directory.resolve(name));
    }
}
