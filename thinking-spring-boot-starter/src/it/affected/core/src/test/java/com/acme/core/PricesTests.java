package com.acme.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class PricesTests {

    @Test
    void multiplies() {
        assertEquals(10, Prices.of(2));
    }
}
