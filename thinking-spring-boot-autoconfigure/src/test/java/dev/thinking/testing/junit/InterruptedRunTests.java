package dev.thinking.testing.junit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thinking.testing.fixture.TestProject;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InterruptedRunTests {

    @TempDir
    Path directory;

    private TestProject projectThat(String statement) {
        return new TestProject(directory).test("acme.DyingTests", """
                @TestMethodOrder(MethodOrderer.MethodName.class) class DyingTests {
                    @Test void a() {}
                    @Test void b() throws Exception { System.out.println("last words"); if (Boolean.getBoolean("die")) { %s } }
                    @Test void c() {}
                }
                """.formatted(statement));
    }

    @Test
    void exitLeavesFinishedResultsAndAnErrorForTheRunningTest() throws Exception {
        TestProject project = projectThat("System.exit(0);");

        assertThat(project.run("-Ddie=true").console())
                .contains("Tests (incomplete run): 1 passed, 1 error, 1 skipped");
        assertThat(project.xml().text("//testcase[@name='b']/error"))
                .contains("System.exit was called", "DyingTests.java:3");
        assertThat(project.xml().text("//testcase[@name='b']/system-out")).isEqualTo("last words\n");
        assertThat(project.read("target/thinking/tests.html")).containsIgnoringCase("incomplete");
    }

    @Test
    void haltLeavesNoGreenReportAndMergeRendersTheJournal() throws Exception {
        TestProject project = projectThat("Runtime.getRuntime().halt(0);")
                .configure("tests.report().add(\"own.txt\", (run, out) -> out.write('x'));");
        project.run();
        assertThat(project.xml().text("/*/@errors")).isEqualTo("0");

        project.run("-Ddie=true");

        assertThat(project.xml().texts("//error/@message"))
                .singleElement()
                .asString()
                .contains("-Dthinking.test.merge=target/thinking");
        assertThat(project.read("target/thinking/tests.html")).containsIgnoringCase("incomplete");
        assertThat(project.path("own.txt")).doesNotExist();

        assertThat(project.run("-Dthinking.test.merge=target/thinking").console())
                .doesNotContain("last words");
        assertThat(project.xml().texts("//testcase/@name")).containsExactly("a", "b");
        assertThat(project.xml().text("//testcase[@name='b']/error/@message")).contains("halted or killed");
    }

    @Test
    void killedForkKeepsTheBuildRedThoughALaterOneIsGreen() throws Exception {
        TestProject project =
                projectThat("Thread.sleep(120_000);").test("acme.FineTests", "class FineTests { @Test void a() {} }");
        project.start("-Ddie=true", "-Dthinking.test.build-id=7", "acme.DyingTests")
                .awaitOutput("last words")
                .process()
                .destroyForcibly()
                .waitFor();
        assertThat(project.xml().text("/*/@errors")).isEqualTo("1");

        project.run("-Dthinking.test.build-id=7", "acme.FineTests");

        assertThat(project.xml().texts("//testcase/@name")).containsExactly("a", "b", "a");
        assertThat(project.xml().text("/*/@errors")).isEqualTo("1");
    }

    @Test
    void outOfMemoryErrorLeavesAnIncompleteRun() throws Exception {
        TestProject project = projectThat("throw new OutOfMemoryError();");

        project.run("-Ddie=true");

        assertThat(project.results().complete()).isFalse();
        assertThat(project.xml().text("//testcase[@name='b']/error/@message")).contains("OutOfMemoryError");
    }

    @Test
    void mergeOfADirectoryWithNoJournalSaysSo() throws Exception {
        TestProject.Run run = projectThat("").run("-Dthinking.test.merge=nowhere");

        assertThat(run.status()).isOne();
        assertThat(run.console()).contains("nowhere has no journal");
    }
}
