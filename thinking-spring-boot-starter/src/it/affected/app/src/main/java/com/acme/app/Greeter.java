package com.acme.app;

import com.acme.core.Names;

class Greeter {

    String greet(String name) {
        if (name.isBlank()) {
            return "Hello";
        }
        return "Hello, " + Names.tidy(name);
    }
}
