/** Observes the application contexts that Spring's test support starts. */
@NullMarked
package dev.thinking.testing.spring;

import org.jspecify.annotations.NullMarked;
