package com.acme;

import static org.junit.Assert.assertEquals;

import org.junit.Ignore;
import org.junit.Test;

public class OldTests {

    @Test
    public void fails() {
        assertEquals("one", "two");
    }

    @Test
    @Ignore("later")
    public void ignored() {
        fails();
    }
}
