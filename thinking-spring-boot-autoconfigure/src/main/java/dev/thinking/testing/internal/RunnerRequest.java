package dev.thinking.testing.internal;

import dev.thinking.testing.selection.SelectionConfig;
import java.util.function.Consumer;

/** What a runner asks of the session that it is about to open, and what the session answers. */
public final class RunnerRequest {

    private final String scope;
    private final Consumer<SelectionConfig> changes;
    private volatile boolean accepted;
    private volatile boolean emptyOnPurpose;

    public RunnerRequest(String scope, Consumer<SelectionConfig> changes) {
        this.scope = scope;
        this.changes = changes;
    }

    /** Returns the class or package that is run, in words; nothing for the whole project. */
    public String scope() {
        return scope;
    }

    public void applyTo(SelectionConfig selection) {
        accepted = true;
        changes.accept(selection);
    }

    /** Tells whether a session has applied it, which none does if the starter is off or another run is under way. */
    public boolean isAccepted() {
        return accepted;
    }

    /** Says that it is no mistake if no test has run, as after a listing. */
    public void allowEmpty() {
        emptyOnPurpose = true;
    }

    public boolean allowsEmpty() {
        return emptyOnPurpose;
    }
}
