package com.example.calculator;

import dev.thinking.executor.JobException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** Evaluates the expression in its arguments, the file in {@code --calculator.batch}, or else each line of standard input. */
@SpringBootApplication
public class CalculatorApplication {

    public static void main(String[] args) throws IOException {
        boolean succeeded;
        try (var context = SpringApplication.run(CalculatorApplication.class, args)) {
            Terminal terminal = new Terminal(context.getBean(Calculator.class), System.out, System.err);
            List<String> words = context.getBean(ApplicationArguments.class).getNonOptionArgs();
            String batch = context.getEnvironment().getProperty("calculator.batch");
            if (batch != null) {
                succeeded = evaluateFile(context.getBean(Batch.class), Path.of(batch));
            } else if (words.isEmpty()) {
                succeeded =
                        terminal.interact(new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)));
            } else {
                succeeded = terminal.evaluate(String.join(" ", words));
            }
        }
        System.exit(succeeded ? 0 : 1);
    }

    private static boolean evaluateFile(Batch batch, Path file) {
        try {
            return batch.evaluate(file, System.out);
        } catch (IOException ex) {
            System.err.println("Cannot read the file given with --calculator.batch: " + ex);
        } catch (JobException ex) {
            System.err.println(ex.getMessage());
        }
        return false;
    }
}
