/** Declares the embedded databases of an application. */
@NullMarked
package dev.thinking.database;

import org.jspecify.annotations.NullMarked;
