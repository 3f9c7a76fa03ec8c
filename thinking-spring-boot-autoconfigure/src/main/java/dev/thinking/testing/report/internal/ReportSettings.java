package dev.thinking.testing.report.internal;

import dev.thinking.testing.report.ReportFormat;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The final report settings of a run. A {@code null} path is a report that is off.
 *
 * @param formats the user's own, by their files
 */
public record ReportSettings(@Nullable Path xml, @Nullable Path html, Map<Path, ReportFormat> formats) {

    public static final ReportSettings OFF = new ReportSettings(null, null, Map.of());

    public static final String XML = "tests.xml";
    public static final String HTML = "tests.html";

    public boolean enabled() {
        return xml != null || !formats.isEmpty();
    }

    public List<Path> files() {
        return Stream.concat(Stream.of(xml, html).filter(Objects::nonNull), formats.keySet().stream())
                .toList();
    }
}
