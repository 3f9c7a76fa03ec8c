package com.acme;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

abstract class Base {

    @Nested
    class Inner {

        @Test
        void inherited() {
            assertEquals(1, new Answer().inUnitTests());
        }
    }
}
