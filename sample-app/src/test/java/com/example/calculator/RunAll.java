package com.example.calculator;

import dev.thinking.testing.Tests;

class RunAll {

    public static void main(String[] args) {
        Tests.runAll();
    }
}
