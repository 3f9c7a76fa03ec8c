package com.example.calculator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.StringReader;
import org.junit.jupiter.api.Test;

class TerminalTests {

    private final ByteArrayOutputStream results = new ByteArrayOutputStream();

    private final ByteArrayOutputStream messages = new ByteArrayOutputStream();

    private final Terminal terminal =
            new Terminal(new Calculator(4), new PrintStream(results), new PrintStream(messages));

    @Test
    void goesOnAfterAMistake() throws IOException {
        assertThat(interact("1 +\n\n2 * 3\n")).isFalse();
        assertThat(results.toString().lines()).containsExactly("6");
        assertThat(messages.toString()).contains("Expected a number");
    }

    @Test
    void stopsAtQuit() throws IOException {
        assertThat(interact("\uFEFF1 + 1\r\nquit\r\n2 + 2\r\n")).isTrue();
        assertThat(results.toString().lines()).containsExactly("2");
    }

    private boolean interact(String input) throws IOException {
        return terminal.interact(new BufferedReader(new StringReader(input)));
    }
}
