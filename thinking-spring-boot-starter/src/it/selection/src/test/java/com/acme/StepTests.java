package com.acme;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.thinking.testing.Tests;
import dev.thinking.testing.cases.Case;
import dev.thinking.testing.cases.Setup;
import org.junit.jupiter.api.Tag;

@Tag("steps")
@Setup("lowest")
class StepTests {

    String lowest() {
        return new Grades().of(0);
    }

    @Case
    void one(String lowest) {
        assertEquals(lowest, new Grades().of(1));
    }

    @Case
    void two(String lowest) {
        assertEquals(lowest, new Grades().of(2));
    }

    @Case
    void three(String lowest) {
        assertEquals(lowest, new Grades().of(3));
    }

    public static void main(String[] args) {
        Tests.runCurrentClass();
    }
}
