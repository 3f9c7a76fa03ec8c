/** Keeps the marks of finished steps, the ownership of jobs, and checkpoints. */
@NullMarked
package dev.thinking.executor.internal.store;

import org.jspecify.annotations.NullMarked;
