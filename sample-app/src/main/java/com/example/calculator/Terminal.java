package com.example.calculator;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintStream;

/** The calculator's two entry points. Results go to one stream; prompts and errors go to the other. */
record Terminal(Calculator calculator, PrintStream results, PrintStream messages) {

    /** Prints the value of one expression, and returns whether it had one. */
    boolean evaluate(String expression) {
        try {
            results.println(calculator.evaluate(expression).toPlainString());
            return true;
        } catch (InvalidExpressionException ex) {
            messages.println(ex.getMessage());
            return false;
        }
    }

    /** Evaluates each line up to {@code quit} or the end of the input, and returns whether all had a value. */
    boolean interact(BufferedReader input) throws IOException {
        messages.println("Enter one expression a line, or quit.");
        boolean succeeded = true;
        for (String line = input.readLine(); line != null; line = input.readLine()) {
            String expression = line.replace("\uFEFF", "").strip();
            if (expression.equals("quit")) {
                break;
            }
            if (!expression.isEmpty()) {
                succeeded &= evaluate(expression);
            }
        }
        return succeeded;
    }
}
