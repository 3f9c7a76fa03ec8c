package com.acme.app;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class GreeterIT {

    @Test
    void greetsNobody() {
        assertEquals("Hello", new Greeter().greet(""));
    }
}
