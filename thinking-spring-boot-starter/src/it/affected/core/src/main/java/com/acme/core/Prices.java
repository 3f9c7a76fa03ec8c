package com.acme.core;

public class Prices {

    public static int of(int count) {
        if (count > 1000) {
            throw new IllegalArgumentException("too many");
        }
        return count * 5;
    }
}
