/** Starts the servers, databases and clients that a test class needs, and stops them again. */
@NullMarked
package dev.thinking.testing.environment;

import org.jspecify.annotations.NullMarked;
