package com.acme;

import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

import static org.junit.jupiter.api.Assertions.assertEquals;

abstract class Base {

    @Nested
    class Inner {

        @Test
        void inherited() {
            assertEquals(1, new Answer().inUnitTests());
        }
    }
}
