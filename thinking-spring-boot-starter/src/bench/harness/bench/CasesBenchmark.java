package bench;

import bench.Comparison.Target;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What cases, the module model and filters cost on large projects. */
final class CasesBenchmark implements Benchmark {

    private static final int METHODS_OF_A_CLASS = 100;
    private static final int CASES = 10_000;
    private static final int CLASSES = 10_000;
    private static final int FILTERED = 100_000;
    private static final String PAGE = "target/thinking/tests.html";

    @Override
    public String name() {
        return "cases";
    }

    @Override
    public int defaultPairs() {
        return 10;
    }

    @Override
    public List<Comparison> prepare(Workspace workspace) throws Exception {
        Suite cases = tests(workspace, "cases", CASES, "@dev.thinking.testing.cases.Case");
        Suite plain = tests(workspace, "plain", CASES, "@org.junit.jupiter.api.Test");
        Suite large = tests(workspace, "large", FILTERED, "@org.junit.jupiter.api.Test");
        Suite classes = classes(workspace);
        workspace.copy("probes", large.directory());
        return List.of(
                new Comparison(
                        "`cases`, 10,000 `@Case` against `@Test`",
                        "ms",
                        Target.atMost(1.15),
                        () -> cases.time(CASES, PAGE, "test"),
                        () -> plain.time(CASES, PAGE, "test")),
                new Comparison(
                        "`cases`, listing 10,000 classes against Spring's scan",
                        "ms",
                        Target.atMost(1.1),
                        () -> classes.probe(CLASSES, "com.acme.Scan", "starter"),
                        () -> classes.probe(CLASSES, "com.acme.Scan", "spring")),
                new Comparison(
                        "`cases`, discovering 100,000 tests with filters against without",
                        "ms",
                        Target.atMost(1.05),
                        () -> large.probe(
                                FILTERED,
                                "-Dthinking.test.patterns=com.*:Many*Tests:test*",
                                "-Dthinking.test.exclude=*:*:*slow",
                                "-Dthinking.test.tags=fast",
                                "com.acme.Discover"),
                        () -> large.probe(FILTERED, "com.acme.Discover")));
    }

    private static Suite tests(Workspace workspace, String name, int tests, String annotation) throws IOException {
        Suite suite = new Suite(workspace, "cases-" + name, "starter");
        suite.add("main", "Answer", "class Answer {}");
        String methods = IntStream.range(0, METHODS_OF_A_CLASS)
                .mapToObj(i -> annotation + " @org.junit.jupiter.api.Tag(\"fast\") void test" + i + "() {}\n")
                .collect(Collectors.joining());
        for (int i = 0; i < tests / METHODS_OF_A_CLASS; i++) {
            suite.add("test", "Many" + i + "Tests", "class Many" + i + "Tests {\n" + methods + "}");
        }
        return suite;
    }

    private static Suite classes(Workspace workspace) throws IOException {
        Suite suite = new Suite(workspace, "cases-classes", "starter");
        workspace.copy("probes", suite.directory());
        Path source = Files.createDirectories(suite.directory().resolve("src/main/java/com/acme/many"))
                .resolve("Many.java");
        Files.writeString(
                source,
                IntStream.range(0, CLASSES)
                        .mapToObj(i -> "class Many" + i + " {}\n")
                        .collect(Collectors.joining("", "package com.acme.many;\n", "")));
        return suite;
    }
}
