package com.example.calculator;

import dev.thinking.testing.Tests;
import dev.thinking.testing.selection.TestCase;
import dev.thinking.testing.selection.TestFilter;
import java.util.Comparator;

/** Runs this package's tests in alphabetical order, without those that start a process. */
class RunPackage {

    public static void main(String[] args) {
        Tests.runCurrentPackage(
                TestFilter.patterns(":CalculatorApplicationTests").not(), Comparator.comparing(TestCase::pattern));
    }
}
