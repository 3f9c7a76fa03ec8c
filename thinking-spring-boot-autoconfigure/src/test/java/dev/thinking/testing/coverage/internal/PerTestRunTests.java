package dev.thinking.testing.coverage.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thinking.testing.fixture.TestProject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jacoco.agent.AgentJar;
import org.jacoco.cli.internal.core.tools.ExecFileLoader;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.util.FileSystemUtils;

/** Whole runs in the per-test mode. */
class PerTestRunTests {

    private static final String ON = "-Dthinking.test.coverage.per-test=true";

    @TempDir
    Path root;

    private TestProject project;

    @BeforeEach
    void writeProject() {
        project = new TestProject(root).main("acme.Sign", """
                        class Sign {
                            static int of(int value) {
                                if (value < 0) {
                                    return -1;
                                }
                                return 1;
                            }
                            static String unused() {
                                return "unused";
                            }
                        }""").main("acme.Store", """
                        class Store {
                            static String open() {
                                return "opened";
                            }
                            static String retry() {
                                return "retried";
                            }
                        }""");
    }

    @ParameterizedTest(name = "with the plugin''s agent: {0}")
    @ValueSource(booleans = {false, true})
    void linesAndTestsFindEachOtherAndTheTotalsStay(boolean plugin) throws Exception {
        project.test("acme.SignTests", """
                class SignTests {
                    static int attempts;
                    @BeforeAll static void open() { Store.open(); }
                    @Test void negative() { Sign.of(-1); }
                    @Test void idle() {}
                    @ParameterizedTest(name = "{0}") @ValueSource(ints = {1, -2}) void any(int value) { Sign.of(value); }
                    @Test void flaky() { if (attempts++ == 0) { Sign.of(1); fail(); } Store.retry(); }
                }""");
        List<String> arguments = new ArrayList<>(List.of("-Dthinking.test.coverage.enabled=true", "rerun"));
        if (plugin) {
            AgentJar.extractTo(root.resolve("agent.jar").toFile());
            arguments.add("-javaagent:agent.jar=includes=acme.*,append=false,sessionid=plugin");
        }
        project.run(arguments.toArray(String[]::new));
        List<Object> without = totals(plugin);
        assertThat(page().document().select("#lines, .ran")).isEmpty();
        assertThat(project.path("target/thinking/journal/1.per-test")).doesNotExist();

        arguments.add(ON);
        assertThat(project.run(arguments.toArray(String[]::new)).console()).doesNotContain("Warning");

        PerTestPage page = page();
        assertThat(totals(plugin)).isEqualTo(without);
        assertThat(page.runnersOf("value < 0")).hasSize(4);
        assertThat(page.runnersOf("return -1"))
                .containsExactlyInAnyOrder("SignTests › negative()", "SignTests › any(int) / -2");
        assertThat(page.runnersOf("return 1"))
                .containsExactlyInAnyOrder("SignTests › flaky()", "SignTests › any(int) / 1");
        assertThat(page.runnersOf("opened")).containsExactly("SignTests, outside its tests");
        assertThat(page.runnersOf("unused")).isEmpty();
        assertThat(page.ranBy("#flaky")).isEqualTo("Ran 2 classes: Sign, Store");
        assertThat(page.ranBy("#negative")).isEqualTo("Ran 1 class: Sign");
        assertThat(page.document().select("#lines summary:has(b)").eachText())
                .containsExactly("acme/Sign.java 4 tests", "acme/Store.java 1 test");
        assertThat(page.ranBy("#idle")).isEmpty();
        assertThat(page.document().select("blockquote > .ran").text())
                .isEqualTo("Outside its tests, ran 1 class: Store");
        assertThat(page.document().select("#overlap")).isEmpty();
        assertThat(page.brokenLinks()).isEmpty();
    }

    @Test
    void forksAndMergedDirectoriesAreJoinedAndAContextsStartIsItsClasses() throws Exception {
        project.configure("tests.coverage().perTest(true);")
                .test("acme.OneTests", "class OneTests { @Test void one() { Sign.of(-1); } }")
                .test("acme.TwoTests", """
                        @org.springframework.test.context.junit.jupiter.SpringJUnitConfig class TwoTests {
                            @org.springframework.context.annotation.Configuration static class App {
                                App() { Store.open(); }
                            }
                            @Test void two() { Sign.of(1); }
                        }""");
        String measured = "-Dthinking.test.coverage.enabled=true";
        TestProject.Started first = project.start(measured, "-Dthinking.test.build-id=1", "acme.OneTests");
        project.run(measured, "-Dthinking.test.build-id=1", "acme.TwoTests");
        first.await();
        PerTestPage forks = page();
        FileSystemUtils.copyRecursively(project.path("target/thinking"), project.path("copy"));
        FileSystemUtils.deleteRecursively(project.path("target/thinking"));
        project.run("-Dthinking.test.coverage.per-test=false", "-Dthinking.test.merge=copy");

        for (PerTestPage page : List.of(forks, page())) {
            assertThat(page.runnersOf("value < 0")).containsExactly("OneTests › one()", "TwoTests › two()");
            assertThat(page.runnersOf("return 1")).containsExactly("TwoTests › two()");
            assertThat(page.runnersOf("opened")).containsExactly("TwoTests, outside its tests");
            assertThat(page.document().select("#overlap, #warnings")).isEmpty();
        }
    }

    @Test
    void testsThatOverlapShareTheirLinesAndThePageSaysSo() throws Exception {
        project.test("acme.PairTests", """
                        import java.util.concurrent.*;
                        class PairTests {
                            static final CyclicBarrier BOTH = new CyclicBarrier(2);
                            @Test void one() throws Exception { BOTH.await(); Sign.of(-1); BOTH.await(); }
                            @Test void two() throws Exception { BOTH.await(); BOTH.await(); }
                        }""").test("acme.AloneTests", """
                        @org.junit.jupiter.api.parallel.Isolated class AloneTests {
                            @Test void alone() { Store.open(); }
                        }""");

        project.run(
                ON,
                "junit.jupiter.execution.parallel.enabled=true",
                "junit.jupiter.execution.parallel.mode.default=concurrent",
                "junit.jupiter.execution.parallel.config.strategy=fixed",
                "junit.jupiter.execution.parallel.config.fixed.parallelism=3");

        PerTestPage page = page();
        assertThat(page.runnersOf("return -1"))
                .containsExactlyInAnyOrder("PairTests › one() (perhaps)", "PairTests › two() (perhaps)");
        assertThat(page.runnersOf("opened")).containsExactly("AloneTests › alone()");
        assertThat(page.ranBy("#two")).isEqualTo("Ran 1 class: Sign (perhaps)");
        assertThat(page.document().select("#overlap").text()).contains("cannot be told apart");
    }

    @Test
    void classThatIsSkippedAsUnaffectedCountsInTheTotalsButIsNotListed() throws Exception {
        project.test("acme.SignTests", "class SignTests { @Test void sign() { Sign.of(1); } }")
                .test("acme.StoreTests", "class StoreTests { @Test void store() { Store.open(); } }")
                .run(ON, "-Dthinking.test.only=affected");
        List<Object> ofAll = totals(false);
        assertThat(page().runnersOf("opened")).containsExactly("StoreTests › store()");

        project.test("acme.SignTests", "class SignTests { @Test void renamed() { Sign.of(1); } }")
                .run(ON, "-Dthinking.test.only=affected");

        assertThat(totals(false)).isEqualTo(ofAll);
        assertThat(page().runnersOf("return 1")).containsExactly("SignTests › renamed()");
        assertThat(page().runnersOf("opened")).isEmpty();
    }

    private PerTestPage page() throws IOException {
        return PerTestPage.read(project.path("target/thinking/tests.html"));
    }

    private List<Object> totals(boolean plugin) throws IOException {
        return List.of(
                project.read("target/thinking/coverage.xml").replaceAll("<sessioninfo [^>]*>", ""),
                probes("target/thinking/coverage.exec"),
                plugin ? probes("jacoco.exec") : "",
                plugin ? project.path("jacoco.exec").toFile().length() : 0L);
    }

    private Map<String, String> probes(String file) throws IOException {
        ExecFileLoader loader = new ExecFileLoader();
        loader.load(project.path(file).toFile());
        Map<String, String> probes = new TreeMap<>();
        loader.getExecutionDataStore()
                .getContents()
                .forEach(data -> probes.put(data.getName() + data.getId(), Arrays.toString(data.getProbes())));
        assertThat(probes).isNotEmpty();
        return probes;
    }
}
