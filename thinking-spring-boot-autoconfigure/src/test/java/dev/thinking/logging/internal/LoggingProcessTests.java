package dev.thinking.logging.internal;

import static dev.thinking.logging.internal.LoggingFixture.list;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.thinking.testing.fixture.ChildJvm;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LoggingProcessTests {

    private final List<Process> processes = new ArrayList<>();

    @TempDir
    Path root;

    @AfterEach
    void stop() throws InterruptedException {
        for (Process process : processes) {
            process.destroyForcibly().waitFor();
        }
    }

    @Test
    void lineLoggedInPreDestroyAfterSigtermIsInTheFile() throws Exception {
        Process process = start(jar -> true, "plain-first");
        assumeTrue(process.supportsNormalTermination(), "This system has no SIGTERM");
        awaitReady(process);
        process.toHandle().destroy();
        process.waitFor();

        assertThat(list(root.resolve("logs")))
                .singleElement()
                .satisfies(file -> assertThat(Files.readAllLines(file)).endsWith("last words"));
    }

    @Test
    void liveProcessesKeepTheirFilesWhileAnotherPassesTheCap() throws Exception {
        Process locked = start(jar -> true);
        Process unlocked = start(jar -> true, "read-own-log");
        awaitReady(locked);
        awaitReady(unlocked);
        List<Path> live = list(root.resolve("logs"));
        assertThat(live).hasSize(2);
        // Now the process id looks reused, as from another container, and only the lock speaks for this file.
        Files.setLastModifiedTime(fileOf(locked), FileTime.fromMillis(0));

        finish(start(jar -> true, "flood"));
        assertThat(list(root.resolve("logs"))).containsAll(live).hasSizeLessThan(9);

        finish(locked);
        finish(unlocked);
        finish(start(jar -> true, "flood"));
        assertThat(list(root.resolve("logs"))).doesNotContainAnyElementsOf(live);
    }

    @Test
    void withoutLogbackLevelsApplyAndOneWarningNamesTheRest() throws Exception {
        finish(start(jar -> !jar.matches("(logback|log4j|slf4j|jul-to-slf4j)-.*"), "plain-first"));

        assertThat(root.resolve("stderr-0"))
                .content()
                .contains("by the facet", "by the dunder")
                .containsOnlyOnce("they need Logback");
        assertThat(root.resolve("logs")).doesNotExist();
    }

    private Path fileOf(Process process) throws IOException {
        return list(root.resolve("logs")).stream()
                .filter(file -> file.toString().endsWith("_" + process.pid() + ".log"))
                .findFirst()
                .orElseThrow();
    }

    private Process start(Predicate<String> jars, String... arguments) throws IOException {
        List<String> command = ChildJvm.measuredCommand("-Dthinking.enabled=false", LoggingProgram.class.getName());
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(root.toFile())
                .redirectError(root.resolve("stderr-" + processes.size()).toFile());
        String classPath = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> jars.test(new File(entry).getName()))
                .collect(Collectors.joining(File.pathSeparator));
        builder.environment().put("CLASSPATH", classPath);
        Process process = builder.start();
        processes.add(process);
        return process;
    }

    private void awaitReady(Process process) throws IOException {
        boolean ready = process.inputReader().lines().anyMatch("ready"::equals);
        assertThat(ready)
                .as(Files.readString(root.resolve("stderr-" + processes.indexOf(process))))
                .isTrue();
    }

    private void finish(Process process) throws Exception {
        process.getOutputStream().close();
        int exitCode = process.waitFor();
        assertThat(exitCode)
                .as(Files.readString(root.resolve("stderr-" + processes.indexOf(process))))
                .isZero();
    }
}
