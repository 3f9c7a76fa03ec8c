package com.acme;

import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.fail;

import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

@TestMethodOrder(MethodOrderer.MethodName.class)
class EndTests {

    @Test
    void a() {
        assertNotNull(System.getProperty("ending"));
    }

    @Test
    void b() {
        if (System.getProperty("ending").equals("halt")) {
            Runtime.getRuntime().halt(0);
        }
        System.exit(0);
    }

    @Test
    void c() {
        fail("never reached");
    }
}
