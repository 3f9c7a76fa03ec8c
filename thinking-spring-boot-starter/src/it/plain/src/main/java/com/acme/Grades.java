package com.acme;

public class Grades {

    public String of(int score) {
        if (score >= 90) {
            return "distinction";
        }
        if (score >= 50) {
            return "pass";
        }
        return "fail";
    }
}
