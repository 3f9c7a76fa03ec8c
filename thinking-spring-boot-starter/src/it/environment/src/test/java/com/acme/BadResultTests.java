package com.acme;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.thinking.testing.environment.UseEnvironment;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

@UseEnvironment(Store.class)
class BadResultTests {

    @Test
    void fails(StoreClient client) throws Exception {
        assertEquals("closed", client.get("client"));
    }

    @TestFactory
    Stream<DynamicNode> timesOut() throws Exception {
        return Pytest.of("test_endless.py::test_hangs").timeout("2").run();
    }
}
