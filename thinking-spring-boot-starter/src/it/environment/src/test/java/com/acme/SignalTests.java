package com.acme;

import dev.thinking.testing.environment.UseEnvironment;
import dev.thinking.testing.external.ExternalTests;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;
import org.opentest4j.TestAbortedException;

@UseEnvironment(Store.class)
class SignalTests {

    @TestFactory
    Stream<DynamicNode> isTerminated() throws Exception {
        String jvm = String.valueOf(ProcessHandle.current().pid());
        try {
            return Pytest.of("test_endless.py::test_terminates_the_jvm")
                    .variable("JVM", jvm)
                    .run();
        } catch (TestAbortedException withoutPytest) {
            return ExternalTests.command("sh", "-c", "kill $0; sleep 300", jvm)
                    .results("none.xml")
                    .run();
        }
    }
}
