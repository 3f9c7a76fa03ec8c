package dev.thinking.testing.cases.internal;

import dev.thinking.testing.cases.Outcome;
import dev.thinking.testing.cases.Setup;
import dev.thinking.testing.cases.Teardown;
import java.lang.reflect.Parameter;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.util.ClassUtils;

/** The set-up and tear-down of one test, and the values that pass between them and its body. */
final class Fixture {

    private final ExtensionContext context;
    private @Nullable FixtureMethod setup;
    private @Nullable FixtureMethod teardown;
    private @Nullable Object value;
    private @Nullable Outcome outcome;
    private boolean prepared;

    Fixture(ExtensionContext context) {
        this.context = context;
    }

    /** Finds both methods first, so that nothing is opened which a misspelt tear-down would leave open. */
    void setUp() {
        setup = FixtureMethod.find(context, Setup.class, Setup::value);
        teardown = FixtureMethod.find(context, Teardown.class, Teardown::value);
        if (setup != null) {
            value = setup.call(context);
        }
        prepared = true;
    }

    void tearDown(Outcome bodyOutcome) {
        outcome = bodyOutcome;
        if (prepared && teardown != null) {
            teardown.call(context);
        }
    }

    boolean supplies(Parameter parameter) {
        java.lang.reflect.Executable method = parameter.getDeclaringExecutable();
        boolean ofTeardown = teardown != null && method.equals(teardown.method());
        if (parameter.getType() == Outcome.class) {
            return ofTeardown;
        }
        return prepared
                && (ofTeardown || method.equals(context.getRequiredTestMethod()))
                && parameter.equals(takerOfValue(method));
    }

    @Nullable
    Object supply(Parameter parameter) {
        return parameter.getType() == Outcome.class ? outcome : value;
    }

    /** The last one, because the arguments of a parameterized test come first, and there is at least one. */
    private @Nullable Parameter takerOfValue(java.lang.reflect.Executable method) {
        if (setup == null || setup.method().getReturnType() == void.class) {
            return null;
        }
        Class<?> type = value != null ? value.getClass() : setup.method().getReturnType();
        int first = MergedAnnotations.from(method).isPresent("org.junit.jupiter.params.ParameterizedTest") ? 1 : 0;
        Parameter[] parameters = method.getParameters();
        for (int i = parameters.length - 1; i >= first; i--) {
            if (parameters[i].getAnnotations().length == 0 && ClassUtils.isAssignable(parameters[i].getType(), type)) {
                return parameters[i];
            }
        }
        return null;
    }
}
