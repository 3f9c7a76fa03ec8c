package com.acme;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class WholeIT {

    @Test
    void passes() {
        assertEquals(2, new Answer().inIntegrationTests());
    }
}
