package dev.thinking.testing.impact;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thinking.testing.fixture.TestProject;
import dev.thinking.testing.result.TestClass;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whole runs of a small project without Spring. */
class AffectedRunTests {

    private static final String AFFECTED = "-Dthinking.test.only=affected";
    private static final String COVERAGE = "-Dthinking.test.coverage.enabled=true";
    private static final String ADDER = "public class Adder { public static int add(int a, int b) { return %s; } }";

    private TestProject project;

    @BeforeEach
    void twoClassesWithATestEach(@TempDir Path root) {
        project = new TestProject(root)
                .main("acme.Adder", ADDER.formatted("a + b"))
                .main(
                        "acme.Greeter",
                        "public class Greeter { static String greet() { return \" hi\".strip().intern(); } }")
                .test("acme.AdderTests", """
                        class AdderTests {
                            @Test void adds() { assertEquals(3, Adder.add(1, 2)); }
                            @Test void addsZero() { assertEquals(0, Adder.add(0, 0)); }
                        }""")
                .test(
                        "acme.GreeterTests",
                        "class GreeterTests { @Test void greets() { assertEquals(\"hi\", Greeter.greet()); } }");
    }

    private String run(String... arguments) throws Exception {
        return project.run(
                        Stream.concat(Stream.of(AFFECTED), Stream.of(arguments)).toArray(String[]::new))
                .console();
    }

    private List<String> classesThatRan() throws IOException {
        return project.results().classes().stream().map(TestClass::name).toList();
    }

    @Test
    void changeRunsItsUsersUntilTheyPass() throws Exception {
        assertThat(run()).contains("Affected: 2 of 2 test classes, because there is no record yet");

        project.main("acme.Adder", ADDER.formatted("a - b"));
        assertThat(run()).contains("Affected: 1 of 2 test classes; 1 skipped", "acme.AdderTests: acme.Adder changed");
        assertThat(project.statuses()).hasSize(2).allMatch(status -> status.contains("AdderTests"));
        Document page = Jsoup.parse(project.read("target/thinking/tests.html"));
        assertThat(page.select("#affected").text()).contains("Ran because acme.Adder changed", "acme.AdderTests");
        assertThat(page.select("#unaffected").text()).contains("acme.GreeterTests");
        assertThat(project.read("target/thinking/tests.xml")).doesNotContain("GreeterTests");

        assertThat(run()).contains("acme.AdderTests: it failed last time");
    }

    @Test
    void commentsAffectNothingAndCoverageStaysWhole() throws Exception {
        String first = run(COVERAGE);
        project.main("acme.Greeter", """
                // Two lines where there was one, so JaCoCo has another probe.
                public class Greeter { static String greet() { return " hi".strip()
                    .intern(); } }""");

        String second = run(COVERAGE);

        assertThat(classesThatRan()).isEmpty();
        assertThat(first).contains("(2/2)").doesNotContain("stored data");
        assertThat(second).contains("(3/3)", "with the stored data of the skipped classes");
        assertThat(Jsoup.parse(project.read("target/thinking/tests.html"))
                        .select("h1")
                        .text())
                .contains("no change affects them");
    }

    @Test
    void filteredRunLeavesTheRestOutOfDate() throws Exception {
        run();
        project.main("acme.Adder", ADDER.formatted("b + a"));

        run("-Dthinking.test.patterns=:GreeterTests");
        assertThat(classesThatRan()).isEmpty();
        run("-Dthinking.test.patterns=:AdderTests:addsZero");
        assertThat(run("-Dthinking.test.list=pattern")).contains("AdderTests").doesNotContain("GreeterTests");

        assertThat(run()).contains("acme.AdderTests: some of its tests have not run since its last change");
        assertThat(project.statuses()).hasSize(2);
    }

    @Test
    void killedRunLeavesTheRecordAsItWas() throws Exception {
        run();
        byte[] record = Files.readAllBytes(project.path(".thinking/impact.bin"));
        project.main(
                "acme.Adder",
                "public class Adder { static int add(int a, int b) { Runtime.getRuntime().halt(9); return 3; } }");

        run();

        assertThat(project.path(".thinking/impact.bin")).hasBinaryContent(record);
    }

    @Test
    void whatCannotBeSeenRunsUnlessItIsDeclared() throws Exception {
        String imports = "import dev.thinking.testing.impact.*; ";
        String process = """
                { @Test void runs() throws Exception {
                    new ProcessBuilder(System.getProperty("java.home") + "/bin/java", "-version").start().waitFor(); } }""";
        project.write("data/rates.csv", "1")
                .test("acme.ClockTests", imports + "@AlwaysRun class ClockTests { @Test void ticks() {} }")
                .test(
                        "acme.RatesTests",
                        imports + "@DependsOnFiles(\"data/*.csv\") class RatesTests { @Test void reads() {} }")
                .test("acme.ToolTests", "class ToolTests " + process)
                .test("acme.KnownToolTests", imports + "@DependsOnFiles({}) class KnownToolTests " + process);
        run();
        project.write("data/more.csv", "2");

        assertThat(run())
                .contains(
                        "acme.ClockTests: it is marked @AlwaysRun",
                        "acme.RatesTests: data/*.csv changed",
                        "acme.ToolTests: it starts a process, and has no @DependsOnFiles");
        assertThat(classesThatRan()).hasSize(3);
    }

    @Test
    void classesThatOverlapShareWhatTheyUsed() throws Exception {
        String meet = "Meeting.BOTH.await(60, java.util.concurrent.TimeUnit.SECONDS);";
        project.test(
                        "acme.Meeting",
                        "class Meeting { static final java.util.concurrent.CyclicBarrier BOTH = new java.util.concurrent.CyclicBarrier(2); }")
                .test(
                        "acme.AdderTests",
                        "class AdderTests { @Test void adds() throws Exception { %s Adder.add(1, 2); %s } }"
                                .formatted(meet, meet))
                .test(
                        "acme.GreeterTests",
                        "class GreeterTests { @Test void waits() throws Exception { %s %s } }".formatted(meet, meet))
                .write("target/test-classes/junit-platform.properties", """
                        junit.jupiter.execution.parallel.enabled=true
                        junit.jupiter.execution.parallel.mode.classes.default=concurrent
                        junit.jupiter.execution.parallel.config.strategy=fixed
                        junit.jupiter.execution.parallel.config.fixed.parallelism=4
                        """);
        run();
        project.main("acme.Adder", ADDER.formatted("b + a"));

        assertThat(run()).contains("Affected: 2 of 2 test classes, because acme.Adder changed");
    }

    @Test
    void sharedEnvironmentCountsForAllItsUsers() throws Exception {
        String imports = "import dev.thinking.testing.environment.*; ";
        String user = imports + "@UseEnvironment(value = Shop.class, shared = true) class %s { @Test void works() {} }";
        project.test("acme.Shop", imports + """
                        class Shop implements EnvironmentDefinition {
                            public void define(EnvironmentConfig environment) {
                                environment.driver("till", Driver.closing(context -> (AutoCloseable) () -> assertEquals(3, Adder.add(1, 2))));
                            }
                        }""")
                .test("acme.AdderTests", user.formatted("AdderTests"))
                .test("acme.TillTests", user.formatted("TillTests"));
        run();

        project.main("acme.Adder", ADDER.formatted("a - b"));
        assertThat(run())
                .contains("acme.AdderTests: acme.Adder changed", "acme.TillTests: acme.Adder changed", "1 skipped");

        assertThat(run()).contains("acme.TillTests: its environment failed last time");
    }

    @Test
    void withoutReportsTheConsoleStillTells() throws Exception {
        project.write(".thinking/impact.bin", "thinking-impact 1\nnot gzip");

        assertThat(run("-Dthinking.test.report.enabled=false"))
                .contains("2 of 2 test classes, because .thinking/impact.bin is damaged");
        assertThat(run("-Dthinking.test.report.enabled=false")).contains("Affected: 0 of 2 test classes");
    }
}
