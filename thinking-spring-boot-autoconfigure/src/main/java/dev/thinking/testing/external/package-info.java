/** Runs a test suite in another process, and turns its results into JUnit tests. */
@NullMarked
package dev.thinking.testing.external;

import org.jspecify.annotations.NullMarked;
