/** Measures which of the project's code the tests ran, with JaCoCo. */
@NullMarked
package dev.thinking.testing.coverage;

import org.jspecify.annotations.NullMarked;
