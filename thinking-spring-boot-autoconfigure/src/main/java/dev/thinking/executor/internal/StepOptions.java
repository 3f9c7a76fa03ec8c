package dev.thinking.executor.internal;

import org.jspecify.annotations.Nullable;
import dev.thinking.executor.Retry;

/** What a stage asks for each of its steps. */
record StepOptions(@Nullable Retry retry, boolean checkpoint) {

    static final StepOptions NONE = new StepOptions(null, false);
}
