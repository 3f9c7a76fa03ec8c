/** Names, places and scanning of packages and classes. Both are called modules here, which has nothing to do with Java's or Maven's modules. */
@NullMarked
package dev.thinking.modules;

import org.jspecify.annotations.NullMarked;
