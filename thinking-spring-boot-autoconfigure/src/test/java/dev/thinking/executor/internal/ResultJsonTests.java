package dev.thinking.executor.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.ResolvableType;

class ResultJsonTests {

    private static Link chain(int links) {
        return links == 0 ? null : new Link(chain(links - 1));
    }

    @Test
    void recordsNestUpToTheLimit() throws IOException {
        String json = ResultWriter.write(chain(100));

        assertThat(ResultReader.read(json, ResolvableType.forClass(Link.class))).isEqualTo(chain(100));
        assertThatThrownBy(() -> ResultWriter.write(chain(101))).hasMessageContaining("nested more than 100 deep");
    }

    /** Spring's conversion would split the text at its comma, or hand it to a constructor. */
    @ParameterizedTest
    @ValueSource(classes = {List.class, String[].class, Label.class})
    void plainValueIsNotReadAsAListOrARecord(Class<?> type) {
        assertThatThrownBy(() -> ResultReader.read("\"a,b\"", ResolvableType.forClass(type)))
                .hasMessageContaining("a plain value");
    }

    record Link(Link next) {}

    record Label(String text) {}
}
