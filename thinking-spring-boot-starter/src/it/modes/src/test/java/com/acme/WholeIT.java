package com.acme;

import org.junit.jupiter.api.Test;

import static org.junit.jupiter.api.Assertions.assertEquals;

class WholeIT {

    @Test
    void passes() {
        assertEquals(2, new Answer().inIntegrationTests());
    }
}
