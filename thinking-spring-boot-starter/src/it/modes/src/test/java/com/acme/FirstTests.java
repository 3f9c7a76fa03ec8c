package com.acme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FirstTests extends Base {

    private static int calls;

    @Test
    void fails() {
        assertEquals(0, new Answer().inUnitTests());
    }

    @Test
    void flaky() {
        assertEquals(2, ++calls);
    }

    @ParameterizedTest
    @ValueSource(strings = {"first", "second"})
    void prints(String text) {
        System.out.println(text);
        assertFalse(System.out.checkError());
    }
}
