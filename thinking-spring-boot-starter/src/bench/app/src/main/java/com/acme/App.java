package com.acme;

import org.slf4j.LoggerFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** Starts and exits. With {@code flood=EVENTS,THREADS} as its first argument, it logs in between. */
@SpringBootApplication
public class App {

    public static void main(String[] arguments) throws InterruptedException {
        SpringApplication.run(App.class, arguments);
        LoggerFactory.getLogger("com.acme.probe").debug("The dunder has set this level");
        if (arguments.length > 0 && arguments[0].startsWith("flood=")) {
            String[] load = arguments[0].substring("flood=".length()).split(",");
            Flood flood = new Flood(Integer.parseInt(load[0]), Integer.parseInt(load[1]));
            flood.run("Warm-up");
            System.out.println("nanos=" + flood.run("Measured"));
        }
    }
}
