/** The steps of a start, for the layers that Boot and JUnit load. */
@NullMarked
package dev.thinking.internal;

import org.jspecify.annotations.NullMarked;
