package dev.thinking.testing.report.internal.page;

import dev.thinking.runtime.Facet;
import dev.thinking.testing.result.Details;
import dev.thinking.testing.result.Failure;
import dev.thinking.testing.result.SpringContext;
import dev.thinking.testing.result.Status;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** A run in which every text that a user controls looks like markup. */
final class Hostile {

    static final String TEXT =
            "\"'></pre></title></script><img class=evil src=x onerror=document.title=1><script class=evil>1</script>"
                    + "&amp; [[${page}]] __${page}__ <!--";

    private Hostile() {}

    static Runs run(Path directory) {
        Runs runs = new Runs().on(TEXT, TEXT);
        Failure failure = new Failure(
                TEXT,
                TEXT,
                TEXT + "\n\tat com.acme.A.b(" + TEXT + ")" + ("\n\tat x.Y.z(" + TEXT + ")").repeat(5),
                TEXT,
                List.of(new Failure.Comparison(TEXT, "a" + TEXT + "z")));
        Details details = new Details(
                failure,
                TEXT,
                List.of(TEXT),
                TEXT + "w".repeat(500),
                TEXT,
                TEXT,
                List.of(new Details.Timing(TEXT, Duration.ZERO)),
                List.of(new Details.Entry(TEXT, TEXT)),
                List.of(new Details.Attachment(directory.resolve("a&b'.png"), TEXT)));
        runs.inClass(TEXT, 5, details, () -> {
            runs.add(TEXT, TEXT, Status.FAILED, 5, details, TEXT);
            runs.add(TEXT, "w".repeat(300), Status.XFAIL, 5, details, "w".repeat(300));
        });
        runs.name = TEXT;
        runs.unowned = TEXT;
        runs.selection.add(TEXT);
        runs.warnings.add(TEXT);
        runs.facets.add(new Facet(TEXT, TEXT));
        runs.contexts.add(
                new SpringContext(TEXT, TEXT, Duration.ZERO, List.of(TEXT), runs.facets, TEXT, List.of(TEXT)));
        return runs;
    }
}
