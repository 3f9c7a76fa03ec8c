/** What each test class used, and which are affected by a change. */
@NullMarked
package dev.thinking.testing.impact;

import org.jspecify.annotations.NullMarked;
