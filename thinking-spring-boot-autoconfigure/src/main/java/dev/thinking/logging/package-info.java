/** The logging model that a {@code __log__} dunder edits. */
@NullMarked
package dev.thinking.logging;

import org.jspecify.annotations.NullMarked;
