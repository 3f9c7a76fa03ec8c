package com.example.calculator;

import dev.thinking.testing.TestConfig;

class __test__ {

    /** The main method ends its JVM, so it is tested in another process, where nothing measures it. */
    void configure(TestConfig tests) {
        tests.coverage().omit("com.example.calculator.CalculatorApplication");
        // The other modules of this build are the starter itself, which is no part of the calculator.
        tests.coverage().aggregate(null);
    }
}
