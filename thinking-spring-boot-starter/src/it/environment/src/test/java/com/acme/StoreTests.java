package com.acme;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.thinking.testing.environment.UseEnvironment;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

@UseEnvironment(value = Store.class, shared = true)
class StoreTests {

    @Test
    void keepsAValue(StoreClient client) throws Exception {
        client.put("colour", "red");

        assertEquals("red", client.get("colour"));
    }

    @TestFactory
    Stream<DynamicNode> python() throws Exception {
        return Pytest.of("test_store.py").run();
    }
}
