package dev.thinking.testing.junit;

import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.util.ObjectUtils;

/** Puts the arguments of a parameterized test into words. */
final class Parameters {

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

    private static String text(@Nullable Object argument) {
        try {
            String wrapped = Arrays.deepToString(new Object[] {argument});
            return wrapped.substring(1, wrapped.length() - 1);
        } catch (RuntimeException | StackOverflowError ex) {
            return ObjectUtils.identityToString(argument);
        }
    }
}
