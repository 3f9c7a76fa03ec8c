/** Turns a run into what the templates of the HTML report show. Outside the compatibility promise. */
@NullMarked
package dev.thinking.testing.report.internal.page;

import org.jspecify.annotations.NullMarked;
