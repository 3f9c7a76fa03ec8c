package com.acme;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class FailTests {

    @Test
    void lowScoreFails() {
        assertEquals("fail", new Grades().of(49));
    }
}
