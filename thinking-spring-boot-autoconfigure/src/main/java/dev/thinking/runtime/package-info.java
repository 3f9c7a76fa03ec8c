/** Mode, facets and project structure. */
@NullMarked
package dev.thinking.runtime;

import org.jspecify.annotations.NullMarked;
