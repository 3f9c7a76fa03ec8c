package dev.thinking.executor.internal;

import dev.thinking.executor.Retry;
import org.jspecify.annotations.Nullable;

/** What a stage asks for each of its steps. */
record StepOptions(@Nullable Retry retry, boolean checkpoint) {

    static final StepOptions NONE = new StepOptions(null, false);
}
