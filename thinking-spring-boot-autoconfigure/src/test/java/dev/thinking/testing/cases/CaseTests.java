package dev.thinking.testing.cases;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thinking.testing.fixture.TestProject;
import dev.thinking.testing.result.Details;
import dev.thinking.testing.result.Status;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CaseTests {

    private static final String IMPORTS = "import dev.thinking.testing.cases.*; ";

    private static TestProject project;
    private static String console;

    @BeforeAll
    static void runInParallel(@TempDir Path directory) throws Exception {
        project = new TestProject(directory)
                .test("acme.NearestTests", IMPORTS + """
                        @Setup("outer") @Teardown("close") class NearestTests {
                            String outer() { return "outer"; }
                            private static String own(TestInfo info) { return "own"; }
                            void close(Outcome outcome, String value) { System.out.print("closed " + value + " " + outcome.failed()); }
                            @Case void ofClass(String value) { assertEquals("outer", value); }
                            @Case @Setup("own") void ofMethod(CharSequence value) { assertEquals("own", value); }
                            @Case @Setup("") @Teardown("") void none() {}
                            @Case void failing() { fail("body"); }
                            @ParameterizedTest @ValueSource(strings = {"x", "y"}) void each(String argument, String value) {
                                assertEquals(1, argument.length());
                                assertEquals("outer", value);
                            }
                            @Nested class Plain { @Case void inherits(String value) { assertEquals("outer", value); } }
                            @Nested @Setup("inner") class Own {
                                String inner() { return "inner"; }
                                @Case void overrides(String value) { assertEquals("inner", value); }
                            }
                        }
                        """)
                .test("acme.StageTests", IMPORTS + """
                        class StageTests {
                            void breaks() { fail("fixture"); }
                            void prints() { System.out.print("torn down"); }
                            @Case @Setup("breaks") @Teardown("prints") void inSetup() { System.out.print("ran"); }
                            @Case @Teardown("breaks") void inTeardown() {}
                            @Case @Teardown("breaks") void inBoth() { fail("body"); }
                            @Case @Teardown("breaks") void afterAbort() { Assumptions.abort(); }
                            @Case @Setup("prints") @Teardown("braeks") void misspelt() {}
                            @Nested class Before { @BeforeEach void up() { fail("up"); } @Test void plain() {} }
                            @Nested class After { @AfterEach void down() { fail("down"); } @Test void plain() {} }
                            @Nested class Unmade { Unmade() { fail("made"); } @Test void plain() {} }
                        }
                        """)
                .test("acme.CurrentTests", IMPORTS + """
                        @Tag("slow") class CurrentTests {
                            @BeforeEach void up() { assertEquals(Stage.SETUP, CurrentCase.get().stage()); }
                            @AfterEach void down() { assertEquals("TEARDOWN", org.slf4j.MDC.get("case.stage")); }
                            @AfterAll static void last() { assertThrows(IllegalStateException.class, CurrentCase::get); }
                            @Test void plain(CurrentCase test) {
                                System.out.print(test + " " + test.tags() + " " + test.source() + " " + org.slf4j.MDC.get("case.name"));
                            }
                            @Test @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD) void elsewhere() {
                                assertEquals("CurrentTests.elsewhere", CurrentCase.get().name());
                            }
                            @TestFactory DynamicTest made() {
                                return DynamicTest.dynamicTest("inner", () -> assertEquals("inner", CurrentCase.get().displayName()));
                            }
                        }
                        """)
                .test("acme.BootTests", IMPORTS + """
                        import org.springframework.beans.factory.annotation.*;
                        @org.springframework.boot.test.context.SpringBootTest(properties = "name=boot") @Setup("open") class BootTests {
                            @org.springframework.context.annotation.Configuration(proxyBeanMethods = false) static class Beans {}
                            @Value("${name}") String field;
                            String open(@Value("${name}") String name) { return field + name; }
                            @Case void injected(String value, @Value("${name}") String name) { assertEquals("bootbootboot", value + name); }
                        }
                        """);
        console = project.run(
                        "junit.jupiter.execution.parallel.enabled=true",
                        "junit.jupiter.execution.parallel.mode.default=concurrent")
                .console();
    }

    @Test
    void nearestSetupGivesItsValueToTheBodyAndTheTeardown() throws IOException {
        assertThat(project.statuses())
                .filteredOn(status -> status.startsWith("acme.Nearest") && !status.contains("failing"))
                .hasSize(7)
                .allMatch(status -> status.endsWith("PASSED"));
        assertThat(details("overrides(String)").out()).isEqualTo("closed inner false");
        assertThat(details("#none").out()).isEmpty();
    }

    @Test
    void teardownRunsAfterAFailedBodyButNotAfterAFailedSetup() throws IOException {
        assertThat(details("#failing").out()).isEqualTo("closed outer true");
        assertThat(details("#inSetup").out()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "#failing, FAILED, RUN",
        "#inSetup, ERROR, SETUP",
        "#inTeardown, ERROR, TEARDOWN",
        "#inBoth, FAILED, RUN",
        "#afterAbort, ERROR, TEARDOWN",
        "Before#plain, ERROR, SETUP",
        "After#plain, ERROR, TEARDOWN",
        "Unmade#plain, ERROR, SETUP"
    })
    void failureOutsideTheBodyIsAnErrorWithItsStage(String test, Status status, String stage) throws IOException {
        assertThat(project.result(test).status()).isEqualTo(status);
        assertThat(details(test).failure().stage()).isEqualTo(stage);
    }

    @Test
    void teardownNeverHidesTheBodysException() throws Exception {
        assertThat(details("#inBoth").failure().message()).isEqualTo("body");
        assertThat(details("#inBoth").failure().trace()).containsPattern("Suppressed: .*fixture");
        assertThat(project.xml().text("//testcase[@name='inTeardown']/error/@message"))
                .isEqualTo("TEARDOWN: fixture");
    }

    @Test
    void misspeltNameGivesTheCandidatesAndOpensNothing() throws IOException {
        assertThat(details("#misspelt").failure().message())
                .contains("@Teardown(\"braeks\") names no method")
                .endsWith("breaks, prints");
        assertThat(details("#misspelt").out()).isEmpty();
    }

    @Test
    void plainTestKnowsItsCaseAndHasItsStagesTimed() throws IOException {
        Details details = details("plain(CurrentCase)");

        assertThat(details.out())
                .isEqualTo("CurrentTests.plain (RUN) [slow] acme/CurrentTests.java:6 CurrentTests.plain");
        assertThat(details.stages()).extracting(Details.Timing::name).containsExactly("SETUP", "RUN", "TEARDOWN");
        assertThat(project.statuses())
                .filteredOn(status -> status.startsWith("acme.Current"))
                .hasSize(3)
                .allMatch(status -> status.endsWith("PASSED"));
        assertThat(console).doesNotContain("=====  ", "===== RUN");
    }

    @Test
    void springInjectsIntoTheSetupAndTheBody() throws IOException {
        assertThat(project.result("injected(String, String)").status()).isEqualTo(Status.PASSED);
    }

    /** These tests run with the starter switched off. */
    @Case
    @Setup("answer")
    void caseWorksWithoutTheStarter(int value, CurrentCase test) {
        assertThat(value).isEqualTo(42);
        assertThat(CurrentCase.find()).contains(test);
    }

    int answer() {
        return 42;
    }

    private static Details details(String test) throws IOException {
        return project.result(test).decidingAttempt().details();
    }
}
