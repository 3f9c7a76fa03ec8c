/** The thin layer that JUnit loads through {@code META-INF/services}. Its types are public for that alone, and outside the compatibility promise. */
@NullMarked
package dev.thinking.testing.junit;

import org.jspecify.annotations.NullMarked;
