package com.example.calculator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thinking.testing.Tests;
import dev.thinking.testing.cases.Case;
import dev.thinking.testing.cases.Setup;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.StringReader;

@Setup("open")
class TerminalTests {

    private final ByteArrayOutputStream results = new ByteArrayOutputStream();

    private final ByteArrayOutputStream messages = new ByteArrayOutputStream();

    Terminal open() {
        return new Terminal(new Calculator(4), new PrintStream(results), new PrintStream(messages));
    }

    @Case
    void goesOnAfterAMistake(Terminal terminal) throws IOException {
        assertThat(terminal.interact(typed("1 +\n\n2 * 3\n"))).isFalse();
        assertThat(results.toString().lines()).containsExactly("6");
        assertThat(messages.toString()).contains("Expected a number");
    }

    @Case
    void stopsAtQuit(Terminal terminal) throws IOException {
        assertThat(terminal.interact(typed("\uFEFF1 + 1\r\nquit\r\n2 + 2\r\n"))).isTrue();
        assertThat(results.toString().lines()).containsExactly("2");
    }

    private static BufferedReader typed(String input) {
        return new BufferedReader(new StringReader(input));
    }

    public static void main(String[] args) {
        Tests.runCurrentClass();
    }
}
