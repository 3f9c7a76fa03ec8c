package com.acme;

import dev.thinking.testing.environment.ProcessDriver;
import dev.thinking.testing.environment.TestEnvironment;

/** Starts so many independent processes, of which the first is the slowest: it is ready after a second. */
public final class Drivers {

    public static void main(String[] args) {
        int count = Integer.parseInt(args[0]);
        long start = System.nanoTime();
        try (TestEnvironment started = TestEnvironment.start(environment -> {
            for (int i = count - 1; i >= 0; i--) {
                String seconds = String.valueOf((100 - i) / 100.0);
                environment.driver(
                        "process" + i,
                        ProcessDriver.command("sh", "-c", "sleep $0; echo ready; read never", seconds)
                                .readyOnLog("ready"));
            }
        })) {
            System.out.println("found=" + started.values().size() + " nanos=" + (System.nanoTime() - start));
        }
    }
}
