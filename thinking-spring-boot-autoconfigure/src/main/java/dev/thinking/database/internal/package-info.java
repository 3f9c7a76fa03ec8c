/** Opens the declared databases, and pools their connections. */
@NullMarked
package dev.thinking.database.internal;

import org.jspecify.annotations.NullMarked;
