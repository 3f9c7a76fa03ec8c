package dev.thinking.starter;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * Further builds of a consumer project, for a script that changes files between them. They are offline, so the project's
 * own goals must have fetched all that they need.
 */
public record ConsumerBuilds(String mavenHome, String javaHome, File repository) {

    /** Asserts that the build passes, and returns its output, which it also prints. */
    public String run(File directory, List<String> arguments) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                Path.of(mavenHome, "bin", File.separatorChar == '\\' ? "mvn.cmd" : "mvn")
                        .toString(),
                "--batch-mode",
                "--offline",
                "-Dmaven.repo.local=" + repository,
                // Else Maven ignores what came from a repository that only the first build's settings name.
                "-Daether.enhancedLocalRepository.trackingFilename=untracked"));
        command.addAll(arguments);
        File output = new File(directory, "last-build.log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(directory)
                .redirectErrorStream(true)
                .redirectOutput(output);
        builder.environment().put("JAVA_HOME", javaHome);
        builder.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
        Process process = builder.start();
        try {
            boolean ended = process.waitFor(5, TimeUnit.MINUTES);
            String log = new String(Files.readAllBytes(output.toPath()), StandardCharsets.UTF_8);
            System.out.println("mvn " + String.join(" ", arguments) + System.lineSeparator() + log);
            assertThat(ended).as("%s ended", arguments).isTrue();
            assertThat(process.exitValue()).as("exit code of %s", arguments).isZero();
            return log;
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
    }
}
