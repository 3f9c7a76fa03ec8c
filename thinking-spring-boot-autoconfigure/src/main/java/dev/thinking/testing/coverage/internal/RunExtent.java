package dev.thinking.testing.coverage.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.util.StringUtils;

/** How much of a module's tests has run when a JVM ends. Only all of them can be held to a minimum. */
public enum RunExtent {

    /** All that the build tool was to run. */
    ALL,

    /** Those that the user has picked for this run. */
    PICKED,

    /** An unknown share, since further JVMs may follow. */
    ONE_OF_SEVERAL_JVMS;

    /** The booter, its directory, the name of a dump file, and the file with the fork's instructions. */
    private static final String FORK_COMMAND =
            "(?:.*surefirebooter\\S*\\.jar|\\S*\\.ForkedBooter) (.+) \\S+-jvmRun\\d+ (\\S+).*";

    /** Returns the extent of this JVM's run. */
    public static RunExtent detect() {
        return of(System.getProperties());
    }

    static RunExtent of(Properties system) {
        String command = system.getProperty("sun.java.command", "");
        // Failsafe ignores this property, but builds on what Surefire has measured.
        if (StringUtils.hasText(system.getProperty("test"))) {
            return PICKED;
        }
        if (command.contains("surefirebooter") || command.contains(".ForkedBooter ")) {
            return ofFork(command);
        }
        if (command.startsWith("com.intellij.")
                || command.startsWith("org.eclipse.jdt.")
                || StringUtils.hasText(system.getProperty("it.test"))) {
            return PICKED;
        }
        return system.getProperty("org.gradle.test.worker") != null ? ONE_OF_SEVERAL_JVMS : ALL;
    }

    /** Surefire does not tell a fork the forkCount. But it hands out classes one by one only if there are several. */
    private static RunExtent ofFork(String command) {
        Matcher arguments = Pattern.compile(FORK_COMMAND).matcher(command);
        if (!arguments.matches()) {
            return ONE_OF_SEVERAL_JVMS;
        }
        Properties fork = new Properties();
        try (InputStream in = Files.newInputStream(Path.of(arguments.group(1), arguments.group(2)))) {
            fork.load(in);
        } catch (IOException | IllegalArgumentException ex) {
            return ONE_OF_SEVERAL_JVMS;
        }
        if (StringUtils.hasText(fork.getProperty("requestedTest"))) {
            return PICKED;
        }
        boolean alone = "false".equals(fork.getProperty("preferTestsFromInStream"))
                && !StringUtils.hasText(fork.getProperty("forkTestSet"));
        return alone ? ALL : ONE_OF_SEVERAL_JVMS;
    }
}
