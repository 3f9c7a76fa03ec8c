/** Ordered, typed collections with unique ids and live views, for configuration DSLs. */
@NullMarked
package dev.thinking.container;

import org.jspecify.annotations.NullMarked;
