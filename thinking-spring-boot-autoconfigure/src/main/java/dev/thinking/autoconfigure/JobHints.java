package dev.thinking.autoconfigure;

import dev.thinking.executor.internal.TaskMethods;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.BindingReflectionHintsRegistrar;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.beans.factory.aot.BeanRegistrationAotContribution;
import org.springframework.beans.factory.aot.BeanRegistrationAotProcessor;
import org.springframework.beans.factory.support.RegisteredBean;
import org.springframework.util.ClassUtils;

/** Keeps a bean's steps and stages in a native image, with their results and the class files that give their order. */
final class JobHints implements BeanRegistrationAotProcessor {

    @Override
    public @Nullable BeanRegistrationAotContribution processAheadOfTime(RegisteredBean bean) {
        List<Method> tasks = tasksOf(bean.getBeanClass());
        return tasks.isEmpty()
                ? null
                : (generation, code) -> tasks.forEach(task -> register(generation.getRuntimeHints(), task));
    }

    private static List<Method> tasksOf(Class<?> type) {
        try {
            return TaskMethods.of(ClassUtils.getUserClass(type));
        } catch (NoClassDefFoundError ex) {
            // Some method names a class of an absent optional dependency, so the executor could not run this bean.
            return List.of();
        }
    }

    private static void register(RuntimeHints hints, Method task) {
        hints.reflection().registerType(task.getDeclaringClass(), MemberCategory.INVOKE_DECLARED_METHODS);
        hints.resources().registerType(task.getDeclaringClass());
        new BindingReflectionHintsRegistrar().registerReflectionHints(hints.reflection(), task.getGenericReturnType());
    }
}
