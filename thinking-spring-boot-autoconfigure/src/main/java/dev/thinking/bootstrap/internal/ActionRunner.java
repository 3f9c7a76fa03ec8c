package dev.thinking.bootstrap.internal;

import dev.thinking.bootstrap.ActionContext;
import dev.thinking.bootstrap.BootstrapException;
import dev.thinking.bootstrap.Requirement;
import dev.thinking.bootstrap.SetupBootstrapping;
import dev.thinking.bootstrap.internal.ActionRegistry.Entry;
import dev.thinking.settings.internal.InvalidSettingException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.ConfigurableEnvironment;

/** Runs the actions of one start in order, and calls each dunder method before the action that can supply it. */
public final class ActionRunner implements ActionContext {

    private final ActionRegistry registry;

    private final Dunders dunders;

    private final ConfigurableEnvironment environment;

    private final JvmState jvm;

    private final List<Object> shared = new ArrayList<>();

    private final Map<String, List<Object>> sharedAfter = new HashMap<>();

    private final List<ConfigureMethod> waiting = new ArrayList<>();

    private final List<Object> configured = new ArrayList<>();

    public ActionRunner(ActionRegistry registry, Dunders dunders, ConfigurableEnvironment environment, JvmState jvm) {
        this.registry = registry;
        this.dunders = dunders;
        this.environment = environment;
        this.jvm = jvm;
        shared.add(environment);
    }

    /** Puts objects on offer for all actions after the named one, even if that one is disabled. */
    public void shareAfter(String actionName, List<Object> objects) {
        sharedAfter.put(actionName, objects);
    }

    /**
     * Runs those of the actions that come before or after Boot's config loading.
     *
     * @param usersActions whether to run the user's actions too
     */
    public void run(boolean beforeConfig, boolean usersActions) {
        for (Entry entry = next(); entry != null && entry.action.runsBeforeConfig() == beforeConfig; entry = next()) {
            String claim = "action ".concat(entry.name);
            entry.enabled &= !entry.usersOwn || (usersActions && jvm.claim(claim));
            try {
                if (entry.enabled) {
                    run(entry);
                }
            } catch (RuntimeException | Error ex) {
                jvm.release(claim);
                throw ex;
            }
            entry.passed = true;
            shared.addAll(sharedAfter.getOrDefault(entry.name, List.of()));
            checkWaiting();
        }
        if (!beforeConfig) {
            callWaiting(List.of());
        }
    }

    /** Tells whether a dunder has been given the object. */
    public boolean wasConfigured(Object offered) {
        return configured.contains(offered);
    }

    private @Nullable Entry next() {
        for (Entry entry : registry.entries()) {
            if (!entry.passed) {
                return entry;
            }
        }
        return null;
    }

    private void run(Entry entry) {
        try {
            entry.action.prepare(this);
            for (Requirement requirement : entry.action.requirements()) {
                waiting.addAll(dunders.load(requirement, entry.name, this));
            }
            if (!(entry.action instanceof SetupBootstrapping)) {
                checkWaiting();
            }
            callWaiting(entry.offers());
            entry.action.perform();
        } catch (BootstrapException | InvalidSettingException ex) {
            throw ex;
        } catch (Exception | LinkageError | AssertionError ex) {
            if (ex instanceof InterruptedException) {
                Thread.currentThread().interrupt();
            }
            throw new BootstrapException(
                    "Action '" + entry.name + "' failed: " + Failures.describe(ex),
                    "Fix the cause, or call actions.disable(\"" + entry.name + "\") in __project__.",
                    ex);
        }
    }

    private void callWaiting(List<Object> offers) {
        List<Object> available = join(offers, shared);
        for (ConfigureMethod method : List.copyOf(waiting)) {
            if (method.canBeSupplied(available)) {
                waiting.remove(method);
                configured.addAll(method.call(available));
            }
        }
    }

    /** Fails for a method that no action to come could supply, unless it is meant for one that was skipped. */
    private void checkWaiting() {
        for (ConfigureMethod method : waiting) {
            checkCanBeSupplied(method);
        }
    }

    /** Stops at the first action that can, since asking one for its offers may load many classes. */
    private void checkCanBeSupplied(ConfigureMethod method) {
        List<Object> sharedByThen = new ArrayList<>(List.of(environment));
        Entry missed = null;
        for (Entry entry : registry.entries()) {
            if (method.canBeSupplied(join(entry.offers(), sharedByThen))) {
                if (!entry.passed || !entry.enabled) {
                    return;
                }
                missed = entry;
            }
            sharedByThen.addAll(sharedAfter.getOrDefault(entry.name, List.of()));
        }
        if (!method.canBeSupplied(sharedByThen)) {
            throw missed != null
                    ? new BootstrapException(
                            method + " is loaded too late: action '" + missed.name + "' has already run.",
                            "Move the method to __project__, which is loaded first.")
                    : new BootstrapException(
                            "No action can supply all parameters of " + method + ".",
                            "Take the types of one action in each method. " + describeOffers());
        }
    }

    String describeOffers() {
        StringBuilder text = new StringBuilder("On offer:\n  always: Environment");
        for (Entry entry : registry.entries()) {
            if (!entry.offers().isEmpty()) {
                text.append("\n  ").append(entry.name).append(": ").append(typeNames(entry.offers()));
            }
            List<Object> later = sharedAfter.get(entry.name);
            if (later != null) {
                text.append("\n  after ").append(entry.name).append(": ").append(typeNames(later));
            }
        }
        return text.toString();
    }

    private static String typeNames(List<Object> objects) {
        return objects.stream().map(ActionRunner::typeName).collect(Collectors.joining(", "));
    }

    /** Names one of the library's objects by its public interface. */
    private static String typeName(Object object) {
        Class<?> type = object.getClass();
        boolean hidden = type.isAnonymousClass() || type.getPackageName().endsWith(".internal");
        return (hidden && type.getInterfaces().length > 0 ? type.getInterfaces()[0] : type).getSimpleName();
    }

    private static List<Object> join(List<Object> first, List<Object> second) {
        List<Object> all = new ArrayList<>(first);
        all.addAll(second);
        return all;
    }

    @Override
    public ConfigurableEnvironment environment() {
        return environment;
    }

    @Override
    public <T> T get(Class<T> type) {
        for (Object object : shared) {
            if (type.isInstance(object)) {
                return type.cast(object);
            }
        }
        throw new IllegalArgumentException("An action cannot ask for " + type.getName() + ". " + describeOffers());
    }
}
