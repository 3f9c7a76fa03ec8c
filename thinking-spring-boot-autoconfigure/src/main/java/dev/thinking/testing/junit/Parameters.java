package dev.thinking.testing.junit;

import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.util.ObjectUtils;

/** Puts the arguments of a parameterized test into words. */
final class Parameters {

    /** Of an array or a collection, whose whole text might not fit in the heap. */
    private static final int MOST_CHARACTERS = 4 * 1024;

    private Parameters() {}

    /** Leaves out what JUnit or Spring injects: a bean's {@code toString()} may show the values of its properties. */
    static List<String> describe(Method method, List<Object> arguments) {
        List<String> described = new ArrayList<>();
        Parameter[] parameters = method.getParameters();
        for (int i = 0; i < parameters.length; i++) {
            if (!isInjected(parameters[i])) {
                described.add((parameters[i].isNamePresent() ? parameters[i].getName() + " = " : "")
                        + text(arguments.get(i)));
            }
        }
        return described;
    }

    private static boolean isInjected(Parameter parameter) {
        return parameter.getType().getName().startsWith("org.junit.jupiter.api.")
                || ApplicationContext.class.isAssignableFrom(parameter.getType())
                || org.springframework.beans.factory.annotation.ParameterResolutionDelegate.isAutowirable(
                        parameter,
                        Arrays.asList(parameter.getDeclaringExecutable().getParameters())
                                .indexOf(parameter));
    }

    /** An argument's own code must not fail the test, whatever it throws. */
    private static String text(@Nullable Object argument) {
        try {
            StringBuilder text = new StringBuilder();
            append(argument, text);
            return text.toString();
        } catch (Throwable ex) {
            return ObjectUtils.identityToString(argument);
        }
    }

    private static void append(@Nullable Object value, StringBuilder text) {
        if (value != null && value.getClass().isArray()) {
            appendAll(
                    IntStream.range(0, Array.getLength(value))
                            .mapToObj(i -> Array.get(value, i))
                            .iterator(),
                    text);
        } else if (value instanceof Collection<?> items
                && items.getClass().getName().startsWith("java.")) {
            appendAll(items.iterator(), text);
        } else {
            text.append(value);
        }
    }

    private static void appendAll(Iterator<?> items, StringBuilder text) {
        text.append('[');
        while (items.hasNext() && text.length() < MOST_CHARACTERS) {
            append(items.next(), text);
            text.append(items.hasNext() ? ", " : "");
        }
        text.append(items.hasNext() ? "...]" : "]");
    }
}
