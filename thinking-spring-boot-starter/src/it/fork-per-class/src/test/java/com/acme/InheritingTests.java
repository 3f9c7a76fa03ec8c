package com.acme;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class InheritingTests extends Fixture {

    @Test
    void lowestScoreFails() {
        assertEquals("fail", new Grades().of(lowestScore()));
    }
}
