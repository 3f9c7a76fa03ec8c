package dev.thinking.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thinking.runtime.CurrentRuntime;
import dev.thinking.runtime.Facet;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.LoggerFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.context.config.ConfigDataEnvironmentPostProcessor;
import org.springframework.boot.env.EnvironmentPostProcessor;
import org.springframework.context.ApplicationContext;
import org.springframework.core.Ordered;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.mock.env.MockEnvironment;

class FacetTests extends ApplicationFixture {

    @Test
    void withNoFacetNoProfileIsActive() {
        var context = start();

        assertThat(context.getEnvironment().getActiveProfiles()).isEmpty();
        assertThat(facets(context)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"DEBUG,true,debug", "DEBUG,1,debug", "DEBUGGING,YES,debug", "PROFILING,On,profiling"})
    void builtInFacetIsDetected(String variable, String value, String facet) {
        variables.put(variable, value);

        assertThat(facets(start())).containsExactly(new Facet(facet, "variable " + variable + " is on"));
    }

    @Test
    void otherValuesAndBootsDebugFlagDetectNothing() {
        variables.putAll(Map.of("DEBUGGING", "express:*", "PROFILING", "0"));

        assertThat(facets(start("--debug=true"))).isEmpty();
    }

    @Test
    void eachKindOfConditionHoldsOnlyWhenItShould() throws IOException {
        variables.putAll(Map.of("EMPTY", "", "DEVICE", "cuda", "PARTS", "one, two"));
        module.resource("application.properties", "region=eu");
        module.dunder("__runtime__", """
                void configure(Facets facets) {
                    facets.register("a", FacetCondition.envPresent("EMPTY"))
                        .register("not-a", FacetCondition.envPresent("MISSING"))
                        .register("b", FacetCondition.envEquals("DEVICE", "cuda"))
                        .register("not-b", FacetCondition.envEquals("DEVICE", "CUDA"))
                        .register("c", FacetCondition.envListContains("PARTS", "two"))
                        .register("not-c", FacetCondition.envListContains("PARTS", "tw"))
                        .register("d", FacetCondition.propertyEquals("region", "eu"))
                        .register("not-d", FacetCondition.propertyPresent("zone"))
                        .register("e", FacetCondition.of("it is so", environment -> true))
                        .register("f", environment -> true);
                }""");

        assertThat(facets(start()))
                .containsExactly(
                        new Facet("a", "variable EMPTY is set"),
                        new Facet("b", "variable DEVICE is cuda"),
                        new Facet("c", "variable PARTS contains two"),
                        new Facet("d", "property region is eu"),
                        new Facet("e", "it is so"),
                        new Facet("f", "its condition holds"));
    }

    @Test
    void detectedFacetLoadsItsFileGroupAndBeans() throws IOException {
        variables.put("PROFILING", "1");
        module.resource("application.properties", "spring.profiles.group.profiling=metrics");
        module.resource("application-profiling.properties", "own=yes");
        module.resource("application-metrics.properties", "grouped=yes");
        module.compile(
                "com.acme.Sampler", "@org.springframework.context.annotation.Profile(\"profiling\") class Sampler {}");
        customizer = application -> application.setSources(Set.of("com.acme.Sampler"));

        var context = start();

        assertThat(context.getEnvironment().getProperty("own")).isEqualTo("yes");
        assertThat(context.getEnvironment().getProperty("grouped")).isEqualTo("yes");
        assertThat(context.containsBean("sampler")).isTrue();
        assertThat(facets(context)).map(Facet::name).containsExactly("profiling", "metrics");
    }

    @ParameterizedTest
    @ValueSource(strings = {"default", "local"})
    void detectedFacetKeepsTheDefaultProfileAndRanksBelowIt(String name) throws IOException {
        variables.put("PROFILING", "1");
        module.resource("application.properties", name.equals("local") ? "spring.profiles.default=local" : "");
        module.resource("application-profiling.properties", "winner=facet");
        module.resource("application-" + name + ".properties", "winner=user");

        var environment = start().getEnvironment();

        assertThat(environment.getActiveProfiles()).containsExactly("profiling", name);
        assertThat(environment.getProperty("winner")).isEqualTo("user");
    }

    @ParameterizedTest
    @ValueSource(strings = {"active argument", "include argument", "active file", "include file", "additional", "set"})
    void usersProfileIsAFacetAndOutranksADetectedOne(String way) throws IOException {
        variables.put("PROFILING", "1");
        String setting = "spring.profiles." + way.split(" ")[0] + "=mine";
        module.resource("application.properties", way.endsWith("file") ? setting : "");
        module.resource("application-profiling.properties", "winner=facet");
        module.resource("application-mine.properties", "winner=user");
        if (way.equals("additional")) {
            customizer = application -> application.setAdditionalProfiles("mine");
        } else if (way.equals("set")) {
            ConfigurableEnvironment own = new MockEnvironment().withProperty("thinking.facets", "profiling");
            own.setActiveProfiles("mine");
            customizer = application -> application.setEnvironment(own);
        }

        var context = start(way.endsWith("argument") ? "--" + setting : "plain");

        assertThat(context.getEnvironment().getActiveProfiles()).containsExactly("profiling", "mine");
        assertThat(context.getEnvironment().getProperty("winner")).isEqualTo("user");
        assertThat(facets(context)).contains(new Facet("mine", "active profile"));
    }

    @Test
    void usersProfilesKeepTheirOrder() throws IOException {
        module.resource("application.properties", "spring.profiles.include=c", "spring.profiles.active=d,e");
        customizer = application -> application.setAdditionalProfiles("a", "b");
        String[] without = start().getEnvironment().getActiveProfiles();
        variables.put("PROFILING", "1");

        assertThat(start().getEnvironment().getActiveProfiles())
                .hasSize(6)
                .startsWith("profiling")
                .endsWith(without);
    }

    @Test
    void facetsFileCanTriggerAnotherFacet() throws IOException {
        module.resource("application-gpu.properties", "device=cuda");
        module.resource("application-cuda.properties", "cores=many");
        module.resource("application.properties", "#---", "spring.config.activate.on-profile=!cuda", "slow=yes");
        module.dunder("__project__", """
                void configure(Facets facets) { facets.register("cuda", FacetCondition.propertyPresent("device")); }""");

        var environment = start("--thinking.facets=gpu").getEnvironment();

        assertThat(environment.getProperty("cores")).isEqualTo("many");
        assertThat(environment.getProperty("slow")).isNull();
    }

    @Test
    void anotherPostProcessorsSourceKeepsItsRank() throws IOException {
        module.resource(
                "META-INF/spring.factories",
                EnvironmentPostProcessor.class.getName() + "=" + Fallbacks.class.getName());
        module.resource("application.properties", "winner=file");
        variables.put("PROFILING", "1");
        customizer = application -> application.setDefaultProperties(Map.of("fallback", "default"));

        var environment = start().getEnvironment();

        assertThat(environment.getProperty("winner")).isEqualTo("file");
        assertThat(environment.getProperty("fallback")).isEqualTo("kept");
    }

    @Test
    void configIsLoadedAgainThroughTheApplicationsOwnLoader() throws IOException {
        module.resource("application-default.properties", "found=yes");
        customizer = application ->
                Thread.currentThread().setContextClassLoader(getClass().getClassLoader());

        assertThat(start("--thinking.facets=gpu").getEnvironment().getProperty("found"))
                .isEqualTo("yes");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--thinking.facets=debug", "--spring.profiles.active=debug"})
    void debugSetsTheProjectsOwnPackagesToDebug(String argument) {
        start(argument);

        assertThat(LoggerFactory.getLogger("com.acme.Job").isDebugEnabled()).isTrue();
        assertThat(LoggerFactory.getLogger("com.other.Job").isDebugEnabled()).isFalse();
    }

    @Test
    void removedFacetIsNotDetected() throws IOException {
        variables.put("PROFILING", "1");
        module.dunder("__project__", "void configure(Facets facets) { facets.remove(\"profiling\"); }");

        assertThat(facets(start())).isEmpty();
    }

    @Test
    void facetsBelongToAnEnvironment() {
        var first = start("--thinking.facets=gpu");
        var second = start("--spring.profiles.default=local");

        assertThat(facets(first)).containsExactly(new Facet("gpu", "thinking.facets"));
        assertThat(facets(second)).containsExactly(new Facet("local", "default profile"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            facets.register("my gpu", environment -> true)      | line 1: Facet 'my gpu' cannot be a profile
            facets.remove("gpu")                                | The facets are: debug, profiling
            facets.register("a", FacetCondition.envTrue(" "))   | needs the name of a variable
            facets.register("a", e -> e.getProperty("b").isEmpty()) | The condition of facet 'a' failed
            facets.register("a", e -> { throw new NoClassDefFoundError(); }) | The condition of facet 'a' failed
            """)
    void mistakeInAFacetIsExplained(String statement, String message) throws IOException {
        module.dunder("__project__", "void configure(Facets facets) { " + statement + "; }");

        assertThat(failure()).contains(message);
    }

    @Test
    void invalidNameInTheSettingIsExplained() {
        assertThat(failure("--thinking.facets=ci;gpu")).contains("Facet 'ci;gpu' in thinking.facets", "commas");
    }

    private static List<Facet> facets(ApplicationContext context) {
        return context.getBean(CurrentRuntime.class).facets();
    }

    /** Runs between Boot's config loading and the library's second step. */
    static class Fallbacks implements EnvironmentPostProcessor, Ordered {

        @Override
        public void postProcessEnvironment(ConfigurableEnvironment environment, SpringApplication application) {
            var source = new MapPropertySource("fallbacks", Map.of("winner", "fallback", "fallback", "kept"));
            environment.getPropertySources().addBefore("defaultProperties", source);
        }

        @Override
        public int getOrder() {
            return ConfigDataEnvironmentPostProcessor.ORDER;
        }
    }
}
