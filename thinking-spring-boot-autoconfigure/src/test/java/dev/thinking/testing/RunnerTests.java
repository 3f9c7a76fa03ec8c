package dev.thinking.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.thinking.testing.fixture.TestProject;
import java.io.File;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunnerTests {

    private TestProject project;

    @BeforeEach
    void createProject(@TempDir Path directory) {
        project = new TestProject(directory)
                .main("acme.App", "public class App {}")
                .test("acme.TopTests", "class TopTests { @Test void fails() { fail(\"boom\"); } }")
                .test("acme.shop.deep.DeepTests", "class DeepTests { @Test void deep() {} }")
                .test("other.OtherTests", "class OtherTests { @Test void other() {} }");
    }

    private TestProject.Run run(String statements, String... arguments) throws Exception {
        return project.test("acme.shop.ShopTests", """
                        class ShopTests {
                            @Test void a() {}
                            @Test @Disabled("later") void b() {}
                            @Nested class Inner { @RepeatedTest(2) void c() {} }
                            public static void main(String[] args) { %s }
                        }
                        """.formatted(statements))
                .startMain("acme.shop.ShopTests", arguments)
                .await();
    }

    @Test
    void currentClassPrintsATreeAndWritesTheReports() throws Exception {
        TestProject.Run run = run(
                "Tests.runCurrentClass(test -> true, Comparator.comparing(dev.thinking.testing.selection.TestCase::methodName).reversed());",
                "-Dthinking.test.coverage.enabled=true");

        assertThat(run.status()).isZero();
        assertThat(run.console().replaceAll(" \\(\\d+ ms\\)", "").replace("\r", ""))
                .contains("""
                      ShopTests
                [1/2]   skipped b()
                [2/2]   passed a()
                        Inner
                          c()
                [3/3]       passed repetition 1 of 2
                [4/4]       passed repetition 2 of 2
                """)
                .doesNotContain("\u001b");
        assertThat(project.path("target/thinking").toFile().list())
                .contains("tests.xml", "tests.html", "coverage.exec", "coverage.xml", "coverage");
    }

    @Test
    void currentPackageTakesSubPackagesAndTheFilter() throws Exception {
        assertThat(run("Tests.runCurrentPackage(test -> !test.className().endsWith(\"Inner\"));")
                        .status())
                .isZero();
        assertThat(project.xml().texts("//testcase/@name")).containsExactlyInAnyOrder("a", "b", "deep");
    }

    @Test
    void allTakesTheRootPackageAndFailsWithATest() throws Exception {
        TestProject.Run run = run("Tests.runAll();");

        assertThat(run.status()).isOne();
        assertThat(run.console())
                .contains("failed fails()", "boom", "at acme.TopTests.fails")
                .doesNotContain("at org.junit");
        assertThat(project.xml().texts("//testsuite/@name"))
                .contains("acme.TopTests")
                .doesNotContain("other.OtherTests");
    }

    @Test
    void resultIsReturnedAndDetailIsChosenForPassingAndFailingTests() throws Exception {
        TestProject.Run run = run("""
                System.out.println(Tests.all().passing(Detail.CLASSES).failing(Detail.MESSAGES).run());
                System.out.println(Tests.all().filter(test -> false).run());
                System.out.println(Tests.currentClass().select(selection -> selection.list("count")).run());
                """);

        assertThat(run.status()).isZero();
        assertThat(run.console())
                .contains(
                        "ShopTests: 3 passed, 1 skipped",
                        "AssertionFailedError: boom",
                        "{PASSED=4, FAILED=1, SKIPPED=1}, exitCode=1")
                .contains(
                        "No test matches a filter in code",
                        "{}, exitCode=2",
                        "Total: 2 classes, 3 tests",
                        "{}, exitCode=0")
                .doesNotContain("passed a()", "at acme.TopTests");
    }

    @Test
    void testsThatAClassNeverReachedAreCountedAsInTheReports() throws Exception {
        TestProject.Run run =
                project.test("acme.Stops", """
        class Stops {
            @Nested class Aborted {
                @BeforeAll static void up() { Assumptions.abort(); }
                @Test void a() {}
                @Test void b() {}
                @RepeatedTest(2) void c() {}
            }
            @Nested class Broken { @BeforeAll static void up() { fail(); } @Test void a() {} }
            @Nested class Late { @AfterAll static void down() { Assumptions.abort(); } @Test void a() {} }
            @TestFactory List<DynamicTest> none() { return Assumptions.abort(); }
            public static void main(String[] args) { System.out.println(Tests.currentClass().run()); }
        }
        """).startMain("acme.Stops").await();

        assertThat(run.console())
                .contains("{PASSED=1, ERROR=1, SKIPPED=5}", "Tests: 1 passed, 1 error, 5 skipped", "[7/7]");
    }

    @Test
    void findingNothingIsAFailure() throws Exception {
        TestProject.Run run = project.test(
                        "acme.Empty",
                        "class Empty { public static void main(String[] a) { Tests.runCurrentClass(); } }")
                .startMain("acme.Empty")
                .await();

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.console()).contains("No test was found in acme.Empty");
    }

    @Test
    void missingLauncherNamesTheDependency() throws Exception {
        URL[] withoutJUnit = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !entry.contains("junit-platform-launcher"))
                .map(entry -> Assertions.assertDoesNotThrow(
                        () -> Path.of(entry).toUri().toURL()))
                .toArray(URL[]::new);
        try (URLClassLoader loader = new URLClassLoader(withoutJUnit, ClassLoader.getPlatformClassLoader())) {
            Method runAll = loader.loadClass(Tests.class.getName()).getMethod("runAll");

            assertThatThrownBy(() -> runAll.invoke(null))
                    .rootCause()
                    .hasMessageContaining("<artifactId>junit-platform-launcher</artifactId>");
        }
    }
}
