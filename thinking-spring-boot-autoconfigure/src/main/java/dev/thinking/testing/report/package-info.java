/** Writers of test reports: result model in, files out. */
@NullMarked
package dev.thinking.testing.report;

import org.jspecify.annotations.NullMarked;
