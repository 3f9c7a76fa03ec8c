package dev.thinking.bootstrap.internal;

import dev.thinking.bootstrap.ActionContext;
import dev.thinking.bootstrap.BootstrapAction;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An action that offers one config object to dunders, and then makes a result of it.
 *
 * @param <C> the type of the config object
 * @param <R> the type of the result
 */
public abstract class ConfigAction<C, R> implements BootstrapAction {

    /** Made on demand: a start to which the action does not apply should not pay for loading its classes. */
    private @Nullable C config;

    private @Nullable ActionContext context;

    private @Nullable R result;

    protected abstract C createConfig();

    /** Joins what the dunders have set with the properties. */
    protected abstract R resolve(C config, ActionContext context);

    @Override
    public final void prepare(ActionContext context) {
        this.context = context;
    }

    @Override
    public final List<Object> offers() {
        return List.of(config());
    }

    @Override
    public final void perform() {
        result = resolve(config(), Objects.requireNonNull(context));
    }

    /** Returns the result, or {@code null} if the action has not run. */
    public final @Nullable R result() {
        return result;
    }

    protected final C config() {
        if (config == null) {
            config = createConfig();
        }
        return config;
    }
}
