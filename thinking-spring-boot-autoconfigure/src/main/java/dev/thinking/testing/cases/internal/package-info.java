/** Takes Jupiter's tests through their stages. Outside the compatibility promise. */
@NullMarked
package dev.thinking.testing.cases.internal;

import org.jspecify.annotations.NullMarked;
