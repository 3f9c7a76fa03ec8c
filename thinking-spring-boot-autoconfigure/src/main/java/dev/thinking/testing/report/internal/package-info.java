/** Writes the XML and HTML reports. Outside the compatibility promise. */
@NullMarked
package dev.thinking.testing.report.internal;

import org.jspecify.annotations.NullMarked;
