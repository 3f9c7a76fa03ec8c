package com.example.calculator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thinking.runtime.CurrentRuntime;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.test.context.ActiveProfiles;

@SpringBootTest
@ActiveProfiles("precise")
class PreciseFacetTests {

    @Test
    void profileIsAFacet(@Autowired CurrentRuntime runtime) {
        assertThat(runtime.hasFacet("precise")).isTrue();
    }

    @Test
    void dividesToFiftyDigits(@Autowired Calculator calculator) {
        assertThat(calculator.evaluate("1 / 3").precision()).isEqualTo(50);
    }
}
