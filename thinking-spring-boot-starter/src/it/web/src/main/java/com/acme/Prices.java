package com.acme;

import org.springframework.stereotype.Service;

@Service
public class Prices {

    public String label(int cents) {
        return cents == 0 ? "free" : cents + Currency.symbol();
    }
}
