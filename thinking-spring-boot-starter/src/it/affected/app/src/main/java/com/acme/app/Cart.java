package com.acme.app;

import com.acme.core.Prices;

class Cart {

    int total(int count) {
        return count == 0 ? 0 : Prices.of(count) + 2;
    }
}
