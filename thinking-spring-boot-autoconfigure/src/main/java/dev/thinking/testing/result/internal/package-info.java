/** The journal on disk, from which the model of a run is built. Outside the compatibility promise. */
@NullMarked
package dev.thinking.testing.result.internal;

import org.jspecify.annotations.NullMarked;
