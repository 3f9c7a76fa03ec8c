package dev.thinking.runtime.internal;

import dev.thinking.bootstrap.Requirement;
import dev.thinking.bootstrap.internal.ActionRegistry;
import dev.thinking.runtime.ProjectStructure;
import dev.thinking.runtime.RecogniseRuntime;
import dev.thinking.settings.internal.Settings;
import java.util.List;

/** Lets dunders register facets, then detects them. */
public final class RecogniseRuntimeAction implements RecogniseRuntime {

    public static final String NAME = "recognise-runtime";

    private final FacetRegistry facets;

    private final ProjectStructure structure;

    private final Settings settings;

    public RecogniseRuntimeAction(FacetRegistry facets, ProjectStructure structure, Settings settings) {
        this.facets = facets;
        this.structure = structure;
        this.settings = settings;
    }

    @Override
    public boolean runsBeforeConfig() {
        return true;
    }

    @Override
    public List<Requirement> requirements() {
        return List.of(ActionRegistry.PROJECT_DUNDER, Requirement.optional("__runtime__"));
    }

    @Override
    public List<Object> offers() {
        return List.of(facets, structure);
    }

    @Override
    public void perform() {
        facets.startDetecting();
        facets.detect(settings);
    }
}
