package dev.thinking.testing.junit;

import dev.thinking.bootstrap.internal.JvmState;
import dev.thinking.testing.result.internal.Recorder;
import dev.thinking.testing.result.internal.RunningTest;
import java.lang.reflect.Method;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;

/** Records what only Jupiter's extensions can see. It does nothing outside a recorded session. */
public final class ThinkingExtension implements InvocationInterceptor {

    /** Creates the extension. */
    public ThinkingExtension() {}

    @Override
    public void interceptTestTemplateMethod(
            Invocation<Void> invocation, ReflectiveInvocationContext<Method> method, ExtensionContext context)
            throws Throwable {
        Recorder recorder = JvmState.shared().find(Recorder.class);
        RunningTest test = recorder != null ? recorder.find(context.getUniqueId()) : null;
        if (test != null) {
            test.parameters(Parameters.describe(method.getExecutable(), method.getArguments()));
        }
        invocation.proceed();
    }
}
