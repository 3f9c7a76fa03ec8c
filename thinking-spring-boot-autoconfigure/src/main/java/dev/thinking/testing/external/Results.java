package dev.thinking.testing.external;

import java.util.function.Consumer;

/** Takes results, and also the output that a file gives to a whole group of tests. */
interface Results extends Consumer<ExternalResult> {

    void output(String text);
}
