package com.example.calculator;

import java.math.BigDecimal;
import java.math.MathContext;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Service;
import org.springframework.util.Assert;

/** Decimal arithmetic. Only division rounds, to {@code calculator.digits} significant digits. */
@Service
class Calculator {

    private static final Logger logger = LoggerFactory.getLogger(Calculator.class);

    private final MathContext precision;

    Calculator(@Value("${calculator.digits}") int digits) {
        Assert.isTrue(digits > 0, "calculator.digits must be 1 or more");
        this.precision = new MathContext(digits);
    }

    BigDecimal evaluate(String expression) {
        logger.debug("Evaluating {} to {} digits", expression, precision.getPrecision());
        BigDecimal value = new Evaluation(expression, precision).value().stripTrailingZeros();
        logger.info("{} = {}", expression, value.toPlainString());
        return value;
    }
}
