package com.acme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.BDDMockito.given;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.mockStatic;
import static org.mockito.Mockito.spy;

import org.junit.jupiter.api.Test;

class MockingTests {

    @Test
    void finalClassIsMocked() {
        Currency currency = mock(Currency.class);
        given(currency.round(4)).willReturn(7);

        assertThat(currency.round(4)).isEqualTo(7);
    }

    @Test
    void spyRunsTheRealMethod() {
        assertThat(spy(new Currency()).round(11)).isEqualTo(10);
    }

    @Test
    void staticMethodIsMocked() {
        try (var currency = mockStatic(Currency.class)) {
            currency.when(Currency::symbol).thenReturn("p");

            assertThat(new Prices().label(3)).isEqualTo("3p");
        }
    }
}
