/** Runs the steps of a job, and keeps other code from writing beside them. */
@NullMarked
package dev.thinking.executor.internal;

import org.jspecify.annotations.NullMarked;
