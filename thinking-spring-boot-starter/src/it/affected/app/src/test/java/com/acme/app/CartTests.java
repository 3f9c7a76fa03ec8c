package com.acme.app;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class CartTests {

    @Test
    void emptyIsFree() {
        assertEquals(0, new Cart().total(0));
    }

    @Test
    void addsPostage() {
        assertEquals(12, new Cart().total(2));
    }
}
