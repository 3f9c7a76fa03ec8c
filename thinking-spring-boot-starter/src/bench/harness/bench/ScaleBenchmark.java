package bench;

import bench.Comparison.Target;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Large runs in small heaps. A run that does not fit fails the benchmark. */
final class ScaleBenchmark implements Benchmark {

    private static final int TESTS_OF_A_CLASS = 500;
    private static final String PAGE = "target/thinking/tests.html";

    @Override
    public String name() {
        return "scale";
    }

    @Override
    public int defaultPairs() {
        return 3;
    }

    @Override
    public List<Comparison> prepare(Workspace workspace) throws Exception {
        Suite large = many(workspace, 100_000);
        Suite small = many(workspace, 10_000);
        Suite floodOurs = flood(workspace, "starter");
        Suite floodBare = flood(workspace, "bare");
        String[] flooding = {"test", "-DargLine=-Xmx128m", "-Dmaven.test.redirectTestOutputToFile", "-DdisableXmlReport"
        };
        List<Comparison> comparisons = new ArrayList<>(List.of(
                new Comparison(
                        "`scale`, 100,000 tests against 10,000, in 256 MB",
                        "ms",
                        Target.atMost(10),
                        () -> large.time(100_000, PAGE, "test", "-DargLine=-Xmx256m"),
                        () -> small.time(10_000, PAGE, "test", "-DargLine=-Xmx256m")),
                new Comparison(
                        "`scale`, 300 MB of output in 128 MB, against no reports",
                        "ms",
                        Target.NONE,
                        () -> floodOurs.time(1, PAGE, flooding),
                        () -> floodBare.time(1, "", flooding))));
        String chromium = System.getenv("CHROMIUM");
        if (chromium != null) {
            comparisons.add(new Comparison(
                    "`scale`, opening the page of 10,000 tests against that of one",
                    "ms",
                    Target.NONE,
                    () -> open(chromium, small),
                    () -> open(chromium, floodOurs)));
        }
        return comparisons;
    }

    /** Times a browser from its launch until it has loaded the page, run its script and drawn it. */
    private static double open(String chromium, Suite suite) throws Exception {
        Path picture = suite.directory().resolve("page.png");
        Workspace.delete(picture);
        List<String> words = new ArrayList<>(List.of(
                chromium,
                "--headless",
                "--disable-gpu",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--user-data-dir=profile",
                "--screenshot=" + picture,
                suite.directory().resolve(PAGE).toUri().toString()));
        if ("root".equals(System.getProperty("user.name"))) {
            words.add(1, "--no-sandbox");
        }
        return new Command(suite.directory(), words, false)
                .run()
                .expecting("written to file")
                .millis();
    }

    private static Suite many(Workspace workspace, int tests) throws IOException {
        Suite suite = new Suite(workspace, "scale-" + tests, "starter");
        suite.add("main", "Answer", "class Answer { static int get() { return 42; } }");
        for (int i = 0; i < tests / TESTS_OF_A_CLASS; i++) {
            suite.add("test", "Many" + i + "Tests", """
                    class Many%dTests {
                        @org.junit.jupiter.api.RepeatedTest(%d)
                        void is42() { org.junit.jupiter.api.Assertions.assertEquals(42, Answer.get()); }
                    }
                    """.formatted(i, TESTS_OF_A_CLASS));
        }
        return suite;
    }

    private static Suite flood(Workspace workspace, String profile) throws IOException {
        Suite suite = new Suite(workspace, "flood-" + profile, profile);
        suite.add("test", "FloodTests", """
                class FloodTests {
                    @org.junit.jupiter.api.Test void floods() {
                        for (int i = 0; i < 300_000; i++) { System.out.println("x".repeat(999)); }
                    }
                }
                """);
        return suite;
    }
}
