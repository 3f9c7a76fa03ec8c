/** Runs the actions, and finds, compiles and calls the dunders. */
@NullMarked
package dev.thinking.bootstrap.internal;

import org.jspecify.annotations.NullMarked;
