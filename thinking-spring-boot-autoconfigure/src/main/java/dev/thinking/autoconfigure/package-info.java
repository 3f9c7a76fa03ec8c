/** The thin layer that Boot loads. */
@NullMarked
package dev.thinking.autoconfigure;

import org.jspecify.annotations.NullMarked;
