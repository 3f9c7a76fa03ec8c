package com.acme.app;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class GreeterTests {

    @Test
    void greetsByName() {
        assertEquals("Hello, Ada", new Greeter().greet(" Ada "));
    }
}
