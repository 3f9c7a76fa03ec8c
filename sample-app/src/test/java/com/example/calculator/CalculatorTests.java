package com.example.calculator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalculatorTests {

    private final Calculator calculator = new Calculator(4);

    @ParameterizedTest
    @CsvSource({
        "2 + 3 * 4, 14",
        "(2 + 3) * 4, 20",
        "10 - 2 - 3, 5",
        "0.1 + .2, 0.3",
        "2 / 3, 0.6667",
        "2*-(1+4), -10",
        "123456 * 10, 1234560"
    })
    void evaluates(String expression, String value) {
        assertThat(calculator.evaluate(expression).toPlainString()).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 +         | Expected a number at column 4.
            (2 + 3      | Expected ')' at column 7.
            2 3         | Expected an operator (+ - * /) at column 3.
            1 / (2 - 2) | Division by zero at column 5.
            """)
    void saysWhatIsWrongAndWhere(String expression, String message) {
        assertThatExceptionOfType(InvalidExpressionException.class)
                .isThrownBy(() -> calculator.evaluate(expression))
                .withMessage(message);
    }

    @Test
    void limitsNesting() {
        assertThatExceptionOfType(InvalidExpressionException.class)
                .isThrownBy(() -> calculator.evaluate("(".repeat(100_000)))
                .withMessageStartingWith("Nested more than 200 deep");
    }
}
