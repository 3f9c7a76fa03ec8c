package com.acme;

public class Fixture {

    protected int lowestScore() {
        return 0;
    }
}
