/** Tests with a set-up, a body and a tear-down, and aspects around those stages. */
@NullMarked
package dev.thinking.testing.cases;

import org.jspecify.annotations.NullMarked;
