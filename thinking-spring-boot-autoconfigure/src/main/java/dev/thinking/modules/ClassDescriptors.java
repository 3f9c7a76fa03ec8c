package dev.thinking.modules;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.ResourceUtils;

/** Describes classes that have been loaded. */
final class ClassDescriptors {

    /** From this release on, {@code main} need be neither public nor static, and may have no parameter. */
    private static final int INSTANCE_MAIN_RELEASE = 25;

    private ClassDescriptors() {}

    static ModuleDescriptor of(Class<?> type) {
        ModuleName name = ModuleName.of(type);
        String loader =
                type.getClassLoader() != null ? type.getClassLoader().getClass().getName() : "";
        if (loader.startsWith("jdk.jshell.")) {
            return new ModuleDescriptor(name, null, ModuleKind.SHELL);
        }
        if (loader.startsWith("com.sun.tools.javac.launcher.")) {
            return new ModuleDescriptor(
                    name, uri(type.getProtectionDomain().getCodeSource().getLocation()), ModuleKind.SHELL);
        }
        try {
            return new ModuleDescriptor(
                    name,
                    uri(type.getResource(ClassUtils.getClassFileName(type))),
                    hasMain(type) ? ModuleKind.ENTRY_POINT : ModuleKind.CLASS);
        } catch (LinkageError | IllegalStateException ex) {
            throw new ModuleException(name, "cannot be loaded: " + NestedExceptionUtils.getMostSpecificCause(ex), ex);
        }
    }

    private static boolean hasMain(Class<?> type) {
        return Stream.of(
                        ReflectionUtils.findMethod(type, "main", String[].class),
                        ReflectionUtils.findMethod(type, "main"))
                .filter(Objects::nonNull)
                .anyMatch(ClassDescriptors::canBeStarted);
    }

    private static boolean canBeStarted(Method main) {
        int modifiers = main.getModifiers();
        boolean classic = Modifier.isPublic(modifiers) && Modifier.isStatic(modifiers) && main.getParameterCount() == 1;
        return main.getReturnType() == void.class
                && (classic
                        || (Runtime.version().feature() >= INSTANCE_MAIN_RELEASE && !Modifier.isPrivate(modifiers)));
    }

    static @Nullable URI uri(@Nullable URL url) {
        try {
            return url != null ? ResourceUtils.toURI(url) : null;
        } catch (URISyntaxException ex) {
            throw new IllegalStateException("The class loader gave an invalid location: " + url, ex);
        }
    }
}
