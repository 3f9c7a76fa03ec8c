package com.example.calculator;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads one expression of numbers, {@code + - * /} and parentheses from left to right, computing as it goes. */
final class Evaluation {

    private static final int MAX_DEPTH = 200;

    private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d*)?|\\.\\d+");

    private final String text;

    private final MathContext precision;

    private int position;

    Evaluation(String text, MathContext precision) {
        this.text = text;
        this.precision = precision;
    }

    BigDecimal value() {
        BigDecimal value = sum(0);
        if (position < text.length()) {
            throw invalid("Expected an operator (+ - * /)");
        }
        return value;
    }

    private BigDecimal sum(int depth) {
        BigDecimal value = product(depth);
        while (true) {
            if (take('+')) {
                value = value.add(product(depth));
            } else if (take('-')) {
                value = value.subtract(product(depth));
            } else {
                return value;
            }
        }
    }

    private BigDecimal product(int depth) {
        BigDecimal value = operand(depth);
        while (true) {
            if (take('*')) {
                value = value.multiply(operand(depth));
            } else if (take('/')) {
                value = value.divide(divisor(depth), precision);
            } else {
                return value;
            }
        }
    }

    private BigDecimal divisor(int depth) {
        skipSpaces();
        int start = position;
        BigDecimal value = operand(depth);
        if (value.signum() == 0) {
            throw new InvalidExpressionException("Division by zero", start);
        }
        return value;
    }

    private BigDecimal operand(int depth) {
        if (depth > MAX_DEPTH) {
            throw invalid("Nested more than " + MAX_DEPTH + " deep");
        }
        if (take('-')) {
            return operand(depth + 1).negate();
        }
        if (take('(')) {
            BigDecimal value = sum(depth + 1);
            if (!take(')')) {
                throw invalid("Expected ')'");
            }
            return value;
        }
        Matcher number = NUMBER.matcher(text).region(position, text.length());
        if (!number.lookingAt()) {
            throw invalid("Expected a number");
        }
        position = number.end();
        return new BigDecimal(number.group());
    }

    private boolean take(char symbol) {
        skipSpaces();
        if (position < text.length() && text.charAt(position) == symbol) {
            position++;
            return true;
        }
        return false;
    }

    private void skipSpaces() {
        while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
            position++;
        }
    }

    private InvalidExpressionException invalid(String problem) {
        return new InvalidExpressionException(problem, position);
    }
}
