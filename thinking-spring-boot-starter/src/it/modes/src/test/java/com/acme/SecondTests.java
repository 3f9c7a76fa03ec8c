package com.acme;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

import static org.junit.jupiter.api.Assertions.assertEquals;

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
