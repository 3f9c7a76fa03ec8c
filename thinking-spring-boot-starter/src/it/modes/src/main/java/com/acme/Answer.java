package com.acme;

public class Answer {

    int inUnitTests() {
        return 1;
    }

    int inIntegrationTests() {
        return 2;
    }
}
