/** Actions and their order; finding, compiling and calling dunders. */
@NullMarked
package dev.thinking.bootstrap;

import org.jspecify.annotations.NullMarked;
