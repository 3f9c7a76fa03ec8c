package com.example.calculator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;

@SpringBootTest
class BatchTests {

    @Autowired
    Batch batch;

    @Test
    void eachLineGetsOneAnswerHoweverOftenTheJobRuns(@TempDir Path directory) throws IOException {
        Path file = Files.writeString(directory.resolve("sums.txt"), "\uFEFF1 + 1\r\n\r\n1 / 0\r\n");

        for (int run = 0; run < 2; run++) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();

            assertThat(batch.evaluate(file, new PrintStream(out))).isFalse();
            assertThat(out.toString().lines())
                    .satisfiesExactly(
                            first -> assertThat(first).isEqualTo("2"),
                            third -> assertThat(third).startsWith("Line 3: Division by zero"));
        }
    }
}
