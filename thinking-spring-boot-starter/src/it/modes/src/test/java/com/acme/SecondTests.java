package com.acme;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

class SecondTests extends Base {

    @AfterAll
    static void close() {
        throw new IllegalStateException("cannot close");
    }

    @Test
    void passes() {
        assertEquals(1, new Answer().inUnitTests());
    }
}
