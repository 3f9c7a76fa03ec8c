package dev.thinking.testing.cases.internal;

import dev.thinking.testing.cases.Aspect;
import java.util.List;

/** The aspects that are in force in this JVM, outermost first. */
public record AspectChain(List<Aspect> aspects) {}
