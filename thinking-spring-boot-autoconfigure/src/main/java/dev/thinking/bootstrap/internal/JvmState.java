package dev.thinking.bootstrap.internal;

import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The one holder of what must happen once in a JVM. It keeps names and the library's own objects, never a class of the
 * application's, whose loader devtools replaces.
 */
public final class JvmState {

    private static final JvmState SHARED = new JvmState();

    private final Set<String> performed = ConcurrentHashMap.newKeySet();

    private final Map<Class<?>, Object> values = new ConcurrentHashMap<>();

    public static JvmState shared() {
        return SHARED;
    }

    /** Returns true the first time that it is called with a name. */
    public boolean claim(String name) {
        return performed.add(name);
    }

    /** Undoes {@link #claim}, after a failure. */
    void release(String name) {
        performed.remove(name);
    }

    public <T> @Nullable T find(Class<T> type) {
        return type.cast(values.get(type));
    }

    public <T> void put(Class<T> type, T value) {
        values.put(type, value);
    }

    /** Undoes {@link #put}, unless the value has been replaced since. */
    public <T> void remove(Class<T> type, T value) {
        values.remove(type, value);
    }

    /** Returns the value of the type, which is the given one unless there was one already. */
    public <T> T keep(Class<T> type, T value) {
        return type.cast(Objects.requireNonNullElse(values.putIfAbsent(type, value), value));
    }

    public void remove(Class<?> type) {
        values.remove(type);
    }
}
