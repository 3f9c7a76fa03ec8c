package com.acme;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PassTests {

    @ParameterizedTest
    @ValueSource(ints = {50, 89})
    void middleScorePasses(int score) {
        assertEquals("pass", new Grades().of(score));
    }
}
