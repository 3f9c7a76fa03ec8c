package dev.thinking.testing;

/** How much around its caller a runner takes. */
enum Scope {
    PROJECT,
    PACKAGE,
    CLASS
}
