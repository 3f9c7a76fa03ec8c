/**
 * The thin layer that Spring's test support loads: it observes application contexts, and gives them the values of their
 * environment. Outside the compatibility promise, but for the name of {@link dev.thinking.testing.spring.ContextListener}.
 */
@NullMarked
package dev.thinking.testing.spring;

import org.jspecify.annotations.NullMarked;
