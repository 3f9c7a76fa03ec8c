package com.acme;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.RepeatedTest;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.test.web.servlet.assertj.MockMvcTester;
import org.springframework.web.context.WebApplicationContext;

/** The same requests in four application contexts. */
@SpringBootTest
class ShopTests {

    @RepeatedTest(100)
    void addedItemIsListed(@Autowired WebApplicationContext context) {
        MockMvcTester web = MockMvcTester.from(context);
        for (int i = 0; i < 3; i++) {
            assertThat(web.post().uri("/items").param("name", "item-" + i))
                    .bodyText()
                    .contains("item-" + i);
        }
    }
}
