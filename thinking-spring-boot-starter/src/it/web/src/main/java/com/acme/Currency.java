package com.acme;

final class Currency {

    static String symbol() {
        return "c";
    }

    int round(int cents) {
        return cents % 5 < 3 ? cents - cents % 5 : cents + 5 - cents % 5;
    }
}
