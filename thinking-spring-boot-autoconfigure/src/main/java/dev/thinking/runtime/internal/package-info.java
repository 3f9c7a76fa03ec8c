/** Detects the mode and the facets, and turns facets into profiles. */
@NullMarked
package dev.thinking.runtime.internal;

import org.jspecify.annotations.NullMarked;
