package dev.thinking.container;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Chooses and calls one of a type's public constructors, by the types of the arguments. */
final class Constructors<T> {

    private final Class<T> type;

    Constructors(Class<T> type) {
        this.type = type;
    }

    boolean accept(@Nullable Object[] arguments) {
        return !fitting(arguments).isEmpty();
    }

    T create(@Nullable Object[] arguments) {
        Constructor<?> constructor = choose(arguments);
        try {
            ReflectionUtils.makeAccessible(constructor);
            return type.cast(constructor.newInstance(arguments));
        } catch (InvocationTargetException ex) {
            if (ex.getCause() instanceof RuntimeException unchecked) {
                throw unchecked;
            }
            if (ex.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalArgumentException(cannotCreate(arguments) + ex.getCause(), ex.getCause());
        } catch (ReflectiveOperationException ex) {
            throw new IllegalArgumentException(cannotCreate(arguments) + ex, ex);
        }
    }

    private Constructor<?> choose(@Nullable Object[] arguments) {
        List<Constructor<?>> fitting = fitting(arguments);
        for (Constructor<?> candidate : fitting) {
            if (isMostSpecific(candidate, fitting)) {
                return candidate;
            }
        }
        String reason;
        if (!fitting.isEmpty()) {
            reason = "it could mean " + signatures(fitting) + ". Append an instance instead.";
        } else if (all().isEmpty()) {
            reason = "it is abstract or has no public constructor. Append an instance, or use a view of a subtype.";
        } else {
            reason = "no constructor takes that. Pass " + signatures(all()) + ".";
        }
        throw new IllegalArgumentException(cannotCreate(arguments) + reason);
    }

    private List<Constructor<?>> all() {
        return Modifier.isAbstract(type.getModifiers()) ? List.of() : List.of(type.getConstructors());
    }

    private List<Constructor<?>> fitting(@Nullable Object[] arguments) {
        List<Constructor<?>> fitting = new ArrayList<>();
        for (Constructor<?> constructor : all()) {
            Class<?>[] parameters = constructor.getParameterTypes();
            boolean fits = parameters.length == arguments.length;
            for (int i = 0; fits && i < parameters.length; i++) {
                fits = ClassUtils.isAssignableValue(parameters[i], arguments[i]);
            }
            if (fits) {
                fitting.add(constructor);
            }
        }
        return fitting;
    }

    private static boolean isMostSpecific(Constructor<?> candidate, List<Constructor<?>> fitting) {
        Class<?>[] own = candidate.getParameterTypes();
        for (Constructor<?> other : fitting) {
            Class<?>[] others = other.getParameterTypes();
            for (int i = 0; i < own.length; i++) {
                Class<?> boxed = ClassUtils.resolvePrimitiveIfNecessary(own[i]);
                if (own[i] != others[i] && !others[i].isAssignableFrom(boxed)) {
                    return false;
                }
            }
        }
        return true;
    }

    private String cannotCreate(@Nullable Object[] arguments) {
        Stream<String> types = Arrays.stream(arguments)
                .map(argument -> (argument != null) ? argument.getClass().getSimpleName() : "null");
        return "Cannot create a " + type.getSimpleName() + " from " + parenthesize(types) + ": ";
    }

    private static String signatures(List<Constructor<?>> constructors) {
        return constructors.stream()
                .map(constructor -> parenthesize(
                        Arrays.stream(constructor.getParameterTypes()).map(Class::getSimpleName)))
                .sorted()
                .collect(Collectors.joining(" or "));
    }

    private static String parenthesize(Stream<String> names) {
        return names.collect(Collectors.joining(", ", "(", ")"));
    }
}
