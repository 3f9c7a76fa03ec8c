package com.acme.app;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class CartIT {

    @Test
    void addsPostageOnce() {
        assertEquals(502, new Cart().total(100));
    }
}
