package com.acme;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.thinking.testing.environment.UseEnvironment;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@SpringBootTest
@UseEnvironment(value = Store.class, shared = true)
class StoreSpringTests {

    @Test
    void aBeanFindsTheServer(@Autowired StoreClient bean, StoreClient driver) throws Exception {
        bean.put("shape", "round");

        assertEquals("round", driver.get("shape"));
    }

    @Configuration
    static class Clients {
        @Bean
        StoreClient client(@Value("${store.url}") String url) throws IOException {
            return new StoreClient(url);
        }
    }
}
