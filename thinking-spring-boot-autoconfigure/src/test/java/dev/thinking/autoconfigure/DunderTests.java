package dev.thinking.autoconfigure;

import static dev.thinking.autoconfigure.SampleModule.printing;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.util.FileSystemUtils;

class DunderTests extends ApplicationFixture {

    @Test
    void eachMethodIsCalledOnceBeforeTheActionThatOffersItsTypes() throws IOException {
        module.dunder("com.acme.__project__", printing("Facets", "facets") + printing("Actions", "actions") + """
                private void configure(LoggingConfig logging, CurrentRuntime runtime, Environment environment) {
                    System.out.println("logging " + runtime.hasFacet("mine"));
                }""");

        start("--spring.profiles.active=mine");

        assertThat(printed()).containsExactly("actions", "facets", "logging true");
    }

    @Test
    void oneLineGivesModeFacetsAndDunders() throws IOException {
        variables.put("PROFILING", "1");
        module.dunder("com.acme.__project__", printing("Facets", ""));
        module.source("__log__", printing("LoggingConfig", ""));

        start();

        assertThat(log())
                .containsOnlyOnce("Mode APP; facets: profiling (variable PROFILING is on); "
                        + "dunders: com.acme.__project__, __log__.java")
                .doesNotContain("WARN");
    }

    @Test
    void firstPlaceWinsWhateverTheAliasAndTheRestAreNamed() throws IOException {
        module.source("__logging__", printing("LoggingConfig", "source"));
        module.dunder("__logs__", printing("LoggingConfig", "default package"));
        module.dunder("com.acme.__log__", printing("LoggingConfig", "root package"));

        start();
        start("--thinking.dunder.sources=none");

        assertThat(printed()).containsExactly("source", "default package");
        assertThat(log())
                .contains("com.acme.__log__ in " + module.classes + " is not used, because "
                        + module.root.resolve("__logging__.java") + " comes first.");
    }

    @Test
    void testClassesComeBeforeMainClasses() throws IOException {
        Path tests = module.root.resolve("target/test-classes");
        module.dunder("__log__", printing("LoggingConfig", "main"));
        module.dunder(tests, "com.acme.__log__", printing("LoggingConfig", "test"));
        classPath.add(0, tests.toUri().toURL());

        start();

        assertThat(printed()).containsExactly("test");
    }

    @Test
    void siblingModulesDundersAreNeverUsed() throws IOException {
        SampleModule sibling = new SampleModule(directory.resolve("sibling"));
        FileSystemUtils.deleteRecursively(sibling.classes.resolve("com"));
        sibling.dunder("__project__", printing("Facets", "sibling's"));
        sibling.dunder("__log__", printing("LoggingConfig", "sibling's"));
        module.dunder("__log__", printing("LoggingConfig", "own"));
        classPath.add(0, sibling.classes.toUri().toURL());

        start();

        assertThat(printed()).containsExactly("own");
    }

    @ParameterizedTest
    @ValueSource(strings = {"_log_.java", "__Log__.java", "__log_.java", "__lgo__.java", "__log__.java.txt"})
    void nearMissGetsAWarning(String file) throws IOException {
        module.write(file, "");

        start();

        assertThat(log()).contains(file + " is not used. To make it a dunder, name it __log__.java.");
    }

    @Test
    void ordinaryFilesAndBackupsGetNone() throws IOException {
        for (String file : List.of("Log.java", "__log__.java.bak", "__log__.java~", "__init__.py")) {
            module.write(file, "");
        }

        start();

        assertThat(log()).contains("dunders: none").doesNotContain("WARN");
    }

    @ParameterizedTest
    @ValueSource(strings = {"__log__.java", "com/acme/__log__.java", "_log_.java"})
    void dunderAmongTheResourcesGetsAWarning(String resource) throws IOException {
        module.resource(resource, "class __log__ {}");
        module.resource("templates/Sample.java", "");

        start();

        assertThat(log())
                .containsOnlyOnce("is not used")
                .contains("Resource " + resource + " is not used", "src/main/java or src/test/java as __log__.java");
    }

    @Test
    void dunderInASubPackageGetsAWarning() throws IOException {
        module.dunder("com.acme.config.__log__", printing("LoggingConfig", "used"));

        start();

        assertThat(printed()).isEmpty();
        assertThat(log()).contains("com.acme.config.__log__ is not used", "the default package or com.acme");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            void setUp() {}                               | __log__ has no configure method | logging: LoggingConfig
            void configure(String text) {}                | configure(String) in __log__    | setup-bootstrapping: Actions
            void configure(LoggingConfig l, Facets f) {}  | No action can supply            | Facets, ProjectStructure
            void configure(Facets facets) {}              | is loaded too late              | Move the method to __project__
            __log__(int size) {}                          | cannot be instantiated          | no parameters
            int size = 1 / 0;                             | __log__, line 1                 | / by zero
            static int size = 1 / 0;                      | __log__, line 1                 | / by zero
            void configure() { throw new Error("oh"); }   | __log__, line 1                 | java.lang.Error: oh
            """)
    void mistakeIsExplained(String members, String cause, String detail) throws IOException {
        module.dunder("__log__", members);

        assertThat(failure()).contains(cause, detail);
    }

    @Test
    void damagedClassFileIsExplained() throws IOException {
        module.resource("__log__.class", "cut short");

        assertThat(failure()).contains("cannot be loaded", "Build the project again.");
    }
}
