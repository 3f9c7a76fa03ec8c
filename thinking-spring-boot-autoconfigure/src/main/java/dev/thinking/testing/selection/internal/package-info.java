/** Applies a selection to what JUnit discovers. Outside the compatibility promise. */
@NullMarked
package dev.thinking.testing.selection.internal;

import org.jspecify.annotations.NullMarked;
