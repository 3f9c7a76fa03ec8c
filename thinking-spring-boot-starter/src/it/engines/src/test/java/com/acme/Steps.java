package com.acme;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.cucumber.java.en.Then;

public class Steps {

    @Then("{int} and {int} make {int}")
    public void sum(int first, int second, int sum) {
        System.out.println("adding");
        assertEquals(sum, first + second);
    }
}
