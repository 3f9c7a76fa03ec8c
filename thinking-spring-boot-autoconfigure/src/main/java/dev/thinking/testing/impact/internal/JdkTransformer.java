package dev.thinking.testing.impact.internal;

import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.security.ProtectionDomain;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.Opcodes;
import org.springframework.asm.SpringAsmInfo;
import org.springframework.util.Assert;

/** Makes the JDK tell of each class and resource that is looked up by name, and of each process that is started. */
final class JdkTransformer implements ClassFileTransformer {

    private static final Map<Class<?>, Map<String, Hooks.Event>> METHODS = Map.of(
            Class.class,
            Map.of("forName", Hooks.Event.CLASS_LOOKUP),
            ClassLoader.class,
            Map.of(
                    "loadClass", Hooks.Event.CLASS_LOOKUP,
                    "getResource", Hooks.Event.RESOURCE_LOOKUP,
                    "getResources", Hooks.Event.RESOURCE_LOOKUP),
            ProcessBuilder.class,
            Map.of("start", Hooks.Event.PROCESS_STARTS));

    private final Hooks hooks;
    private final Set<Class<?>> done = ConcurrentHashMap.newKeySet();

    JdkTransformer(Hooks hooks) {
        this.hooks = hooks;
    }

    /** It stays registered, or the hooks would be lost when another agent changes one of these classes. */
    void install(Instrumentation instrumentation) throws UnmodifiableClassException {
        instrumentation.addTransformer(this, true);
        instrumentation.retransformClasses(METHODS.keySet().toArray(Class<?>[]::new));
        // The JVM swallows what a transformer throws.
        Assert.state(done.containsAll(METHODS.keySet()), "The class files of this JDK cannot be read");
    }

    @Override
    public byte @Nullable [] transform(
            @Nullable ClassLoader loader,
            @Nullable String className,
            @Nullable Class<?> redefined,
            @Nullable ProtectionDomain domain,
            byte[] bytes) {
        Map<String, Hooks.Event> methods = redefined != null ? METHODS.get(redefined) : null;
        if (methods == null) {
            return null;
        }
        byte[] changed = MethodRewriter.rewrite(bytes, (code, access, name, type) -> {
            Hooks.Event event = methods.get(name);
            return event != null ? telling(code, event, slotOfSubject(access, type)) : code;
        });
        done.add(redefined);
        return changed;
    }

    /** The name comes first, or after a module. */
    private static int slotOfSubject(int access, String descriptor) {
        int first = (access & Opcodes.ACC_STATIC) != 0 ? 0 : 1;
        return descriptor.startsWith("(Ljava/lang/String;")
                ? first
                : descriptor.startsWith("(Ljava/lang/Module;") ? first + 1 : 0;
    }

    private MethodVisitor telling(MethodVisitor code, Hooks.Event event, int slot) {
        return new MethodVisitor(SpringAsmInfo.ASM_VERSION, code) {

            @Override
            public void visitCode() {
                super.visitCode();
                code.visitVarInsn(Opcodes.ALOAD, slot);
                hooks.writeEvent(code, event);
            }

            @Override
            public void visitMaxs(int stack, int locals) {
                super.visitMaxs(stack + Hooks.STACK_SIZE, locals);
            }
        };
    }
}
