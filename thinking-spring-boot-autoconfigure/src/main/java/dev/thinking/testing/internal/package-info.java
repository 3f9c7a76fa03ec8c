/** Puts the test settings together. Outside the compatibility promise. */
@NullMarked
package dev.thinking.testing.internal;

import org.jspecify.annotations.NullMarked;
