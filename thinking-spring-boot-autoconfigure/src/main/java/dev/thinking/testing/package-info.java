/** The settings of a test run, and the runners. */
@NullMarked
package dev.thinking.testing;

import org.jspecify.annotations.NullMarked;
