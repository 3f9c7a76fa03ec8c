package dev.thinking.testing.cases.internal;

import dev.thinking.bootstrap.internal.JvmState;
import dev.thinking.modules.SourceLocation;
import dev.thinking.modules.internal.SourceLocations;
import dev.thinking.testing.cases.CurrentCase;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Knows the case of each thread, and the source lines of the classes that they are in. */
public final class CaseThreads {

    private final ThreadLocal<@Nullable RunningCase> cases = new ThreadLocal<>();

    private final ClassValue<SourceLocations> sources = new ClassValue<>() {
        @Override
        protected SourceLocations computeValue(Class<?> type) {
            return new SourceLocations(type);
        }
    };

    private CaseThreads() {}

    public static CaseThreads shared() {
        CaseThreads threads = JvmState.shared().find(CaseThreads.class);
        return threads != null ? threads : JvmState.shared().keep(CaseThreads.class, new CaseThreads());
    }

    public @Nullable CurrentCase current() {
        return cases.get();
    }

    /** Returns Jupiter's context of the calling thread's case. */
    public @Nullable ExtensionContext context() {
        RunningCase current = cases.get();
        return current != null ? current.context() : null;
    }

    /** Makes a case the calling thread's, and returns the one that it had. */
    @Nullable
    RunningCase swap(@Nullable RunningCase next) {
        RunningCase previous = cases.get();
        if (next != null) {
            cases.set(next);
        } else {
            cases.remove();
        }
        return previous;
    }

    SourceLocation source(Method method) {
        return sources.get(method.getDeclaringClass()).of(method);
    }
}
