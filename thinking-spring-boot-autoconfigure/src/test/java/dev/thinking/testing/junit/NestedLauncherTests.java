package dev.thinking.testing.junit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thinking.testing.fixture.TestProject;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.Extension;
import org.junit.jupiter.api.io.TempDir;

/** A test that launches tests of its own is one test, and its launcher works as it would without the starter. */
class NestedLauncherTests {

    private static TestProject project;

    private static TestProject.Run run;

    @BeforeAll
    static void run(@TempDir Path directory) throws Exception {
        project = new TestProject(directory)
                .write("target/test-classes/META-INF/services/" + Extension.class.getName(), "acme.Own")
                .test("acme.Own", """
                        import org.junit.jupiter.api.extension.*;
                        public class Own implements BeforeEachCallback {
                            static int calls;
                            public void beforeEach(ExtensionContext context) { calls++; }
                        }
                        """)
                .test("acme.Inner", """
                        import org.junit.platform.launcher.core.*;
                        public class Inner {
                            @Test void inner() {}
                            public static void main(String... args) {
                                LauncherFactory.create().execute(LauncherDiscoveryRequestBuilder.request()
                                        .selectors(org.junit.platform.engine.discovery.DiscoverySelectors.selectClass(Inner.class))
                                        .configurationParameter("junit.jupiter.extensions.autodetection.enabled", "true")
                                        .build());
                            }
                        }
                        """)
                .test("acme.OuterTests", """
                        import java.net.*;
                        class OuterTests {
                            static final String PATH = System.getProperty("java.class.path");
                            @Test void ownExtension() { Inner.main(); assertEquals(1, Own.calls); }
                            @Test void otherClassLoader() throws Exception {
                                List<URL> urls = new ArrayList<>();
                                for (String entry : PATH.split(java.io.File.pathSeparator)) { urls.add(Path.of(entry).toUri().toURL()); }
                                ClassLoader original = Thread.currentThread().getContextClassLoader();
                                try (var copy = new URLClassLoader(urls.toArray(URL[]::new), null) {
                                    @Override protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
                                        return name.matches("(acme|dev).*") ? super.loadClass(name, resolve) : original.loadClass(name);
                                    }
                                }) {
                                    Thread.currentThread().setContextClassLoader(copy);
                                    copy.loadClass("acme.Inner").getMethod("main", String[].class).invoke(null, (Object) new String[0]);
                                } finally {
                                    Thread.currentThread().setContextClassLoader(original);
                                }
                            }
                            @Test void otherJvm() throws Exception {
                                String java = ProcessHandle.current().info().command().orElseThrow();
                                assertEquals(0, new ProcessBuilder(java, "-XX:TieredStopAtLevel=1", "-Dthinking.test.coverage.enabled=false", "acme.Inner")
                                        .inheritIO().start().waitFor());
                            }
                        }
                        """);
        run = project.run("acme.OuterTests");
    }

    @Test
    void itsLauncherFindsItsOwnExtensions() {
        assertThat(run.status()).as(run.console()).isZero();
    }

    @Test
    void itsTestsStayOutOfTheReportsFromAnyClassLoaderOrJvm() throws Exception {
        assertThat(project.xml().texts("//testcase/@name"))
                .containsExactlyInAnyOrder("ownExtension", "otherClassLoader", "otherJvm");
        assertThat(run.console()).containsOnlyOnce("Tests: ");
    }
}
