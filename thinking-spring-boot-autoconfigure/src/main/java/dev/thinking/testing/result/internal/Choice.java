package dev.thinking.testing.result.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which tests a JVM was to run, and in what order.
 *
 * @param selection in words for people, without the part
 * @param order in words for people; empty for JUnit's own
 */
public record Choice(List<String> selection, @Nullable PartOfRun part, String order) {

    public static final Choice ALL = new Choice(List.of(), null, "");

    Fields addTo(Fields fields) {
        return fields.with("selection", selection)
                .with("part", part != null ? part.toFields() : null)
                .with("order", order);
    }

    static Choice of(Fields fields) {
        return new Choice(
                fields.texts("selection"),
                fields.has("part") ? PartOfRun.of(fields.object("part")) : null,
                fields.text("order"));
    }
}
