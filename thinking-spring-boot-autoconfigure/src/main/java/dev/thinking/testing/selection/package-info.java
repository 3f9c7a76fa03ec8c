/** Chooses, lists, orders and splits tests, and expects some to fail. */
@NullMarked
package dev.thinking.testing.selection;

import org.jspecify.annotations.NullMarked;
