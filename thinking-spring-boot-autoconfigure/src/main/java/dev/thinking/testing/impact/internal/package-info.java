/** Watches what test classes use, keeps a record of it, and decides which a change affects. */
@NullMarked
package dev.thinking.testing.impact.internal;

import org.jspecify.annotations.NullMarked;
