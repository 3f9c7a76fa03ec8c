package com.example.calculator;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** Evaluates the expression in its arguments or, with none, each line of standard input. */
@SpringBootApplication
public class CalculatorApplication {

    public static void main(String[] args) throws IOException {
        boolean succeeded;
        try (var context = SpringApplication.run(CalculatorApplication.class, args)) {
            Terminal terminal = new Terminal(context.getBean(Calculator.class), System.out, System.err);
            List<String> words = context.getBean(ApplicationArguments.class).getNonOptionArgs();
            succeeded = words.isEmpty()
                    ? terminal.interact(new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)))
                    : terminal.evaluate(String.join(" ", words));
        }
        System.exit(succeeded ? 0 : 1);
    }
}
