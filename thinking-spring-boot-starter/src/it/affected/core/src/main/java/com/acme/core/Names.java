package com.acme.core;

public class Names {

    public static String tidy(String name) {
        return name.strip();
    }
}
