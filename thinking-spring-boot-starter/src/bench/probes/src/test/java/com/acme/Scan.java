package com.acme;

import dev.thinking.modules.Modules;
import java.io.IOException;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;

/** Times the first listing of a package, by the starter or by Spring alone. */
final class Scan {

    public static void main(String[] args) throws IOException {
        long start = System.nanoTime();
        long found = args[0].equals("starter")
                ? Modules.current().listPackage("com.acme.many").size() - 1
                : new PathMatchingResourcePatternResolver().getResources("classpath*:com/acme/many/**/*.class").length;
        System.out.println("found=" + found + " nanos=" + (System.nanoTime() - start));
    }
}
