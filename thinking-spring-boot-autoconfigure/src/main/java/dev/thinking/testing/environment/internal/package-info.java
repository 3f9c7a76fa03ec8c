/** Starts and stops drivers and child processes. */
@NullMarked
package dev.thinking.testing.environment.internal;

import org.jspecify.annotations.NullMarked;
