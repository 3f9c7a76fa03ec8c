/** Applies the logging model to Logback. Outside the compatibility promise. */
@NullMarked
package dev.thinking.logging.internal;

import org.jspecify.annotations.NullMarked;
