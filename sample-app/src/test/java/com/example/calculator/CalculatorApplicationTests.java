package com.example.calculator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the program as a user does, in a process of its own. */
class CalculatorApplicationTests {

    @TempDir
    Path directory;

    @Test
    void argumentsGiveTheResultAloneAndTheSessionFileKeepsIt() throws Exception {
        assertThat(run(Map.of(), "", "2", "+", "3")).isZero();
        assertThat(directory.resolve("out")).hasContent("5");
        assertThat(directory.resolve("err")).content().doesNotContain("INFO");
        assertThat(directory.resolve("logs").toFile().listFiles((parent, name) -> name.endsWith(".log")))
                .singleElement()
                .satisfies(log -> assertThat(log).content().contains("2 + 3 = 5"));
    }

    @Test
    void standardInputIsEvaluatedWithTheFacetsOfTheEnvironment() throws Exception {
        assertThat(run(Map.of("PRECISE", "1", "DEBUGGING", "1"), "1 / 3\n1 / 0\n"))
                .isOne();
        assertThat(directory.resolve("out")).hasContent("0." + "3".repeat(50));
        assertThat(directory.resolve("err"))
                .content()
                .contains("DEBUG Calculator: Evaluating 1 / 3", "Division by zero");
    }

    private int run(Map<String, String> variables, String input, String... arguments) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                CalculatorApplication.class.getName(),
                "--thinking.logging.directory=" + directory.resolve("logs")));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectInput(Files.writeString(directory.resolve("in"), input).toFile())
                .redirectOutput(directory.resolve("out").toFile())
                .redirectError(directory.resolve("err").toFile());
        builder.environment().keySet().removeAll(List.of("DEBUG", "DEBUGGING", "PRECISE"));
        builder.environment().putAll(variables);
        Process process = builder.start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
            return process.exitValue();
        } finally {
            process.destroyForcibly();
        }
    }
}
