/** Attaches JaCoCo, collects its data and writes its reports. Outside the compatibility promise. */
@NullMarked
package dev.thinking.testing.coverage.internal;

import org.jspecify.annotations.NullMarked;
