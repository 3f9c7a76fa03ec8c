package com.acme;

import dev.thinking.testing.external.ExternalTests;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;

/** Times the way from a result file to its dynamic tests. With a second argument, it warms up on that file first. */
final class ReadResults {

    public static void main(String[] args) {
        for (int i = 0; args.length > 1 && i < 5; i++) {
            read(args[1]);
        }
        long start = System.nanoTime();
        long found = read(args[0]);
        System.out.println("found=" + found + " nanos=" + (System.nanoTime() - start));
    }

    private static long read(String file) {
        try (Stream<DynamicNode> tests =
                ExternalTests.command("touch", file).results(file).run()) {
            return tests.filter(test -> test.getDisplayName().contains(".test")).count();
        }
    }
}
