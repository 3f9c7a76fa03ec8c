/** The immutable model of a test run. Its records are for reading: they may gain components, so calling their constructors or matching them with record patterns is outside the compatibility promise. */
@NullMarked
package dev.thinking.testing.result;

import org.jspecify.annotations.NullMarked;
