package dev.thinking.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thinking.runtime.CurrentRuntime;
import dev.thinking.runtime.Facet;
import dev.thinking.runtime.RuntimeMode;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.test.annotation.DirtiesContext;
import org.springframework.test.context.ActiveProfiles;
import org.springframework.test.context.TestContextManager;

class SpringBootTestTests extends ApplicationFixture {

    @Test
    void activeProfilesAreFacetsAndOutrankDetectedOnes() throws Exception {
        UsersTest test = new UsersTest();
        TestContextManager manager = new TestContextManager(UsersTest.class);
        try {
            manager.prepareTestInstance(test);

            assertThat(test.runtime.mode()).isEqualTo(RuntimeMode.TEST);
            assertThat(test.runtime.facets())
                    .containsExactly(new Facet("gpu", "thinking.facets"), new Facet("mine", "active profile"));
        } finally {
            manager.getTestContext().markApplicationContextDirty(DirtiesContext.HierarchyMode.EXHAUSTIVE);
        }
    }

    @SpringBootTest(classes = Empty.class, properties = "thinking.facets=gpu")
    @ActiveProfiles("mine")
    static class UsersTest {

        @Autowired
        CurrentRuntime runtime;
    }

    @SpringBootConfiguration(proxyBeanMethods = false)
    static class Empty {}
}
