/** The default bootstrap actions, put together. */
@NullMarked
package dev.thinking;

import org.jspecify.annotations.NullMarked;
