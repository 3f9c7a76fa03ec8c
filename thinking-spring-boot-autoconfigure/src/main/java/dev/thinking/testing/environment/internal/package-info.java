/** Starts and stops drivers and child processes. Outside the compatibility promise. */
@NullMarked
package dev.thinking.testing.environment.internal;

import org.jspecify.annotations.NullMarked;
