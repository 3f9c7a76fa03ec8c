/** Runs jobs of stages and steps that resume where they stopped. */
@NullMarked
package dev.thinking.executor;

import org.jspecify.annotations.NullMarked;
