package bench;

import bench.Comparison.Target;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** How the cost of reading an external suite's results grows with their number. */
final class ExternalBenchmark implements Benchmark {

    private static final int MANY = 100_000;
    private static final int FEW = 10_000;
    private static final String PROBE = "com.acme.ReadResults";

    @Override
    public String name() {
        return "external";
    }

    @Override
    public int defaultPairs() {
        return 10;
    }

    @Override
    public List<Comparison> prepare(Workspace workspace) throws Exception {
        Suite suite = new Suite(workspace, "external", "starter");
        workspace.copy("probes", suite.directory());
        write(suite.directory().resolve("many.xml"), MANY);
        write(suite.directory().resolve("few.xml"), FEW);
        write(suite.directory().resolve("warm.xml"), 3 * FEW);
        return List.of(
                new Comparison(
                        "`external`, reading 100,000 results against 10,000",
                        "ms",
                        Target.atMost(12),
                        () -> suite.probe(MANY, PROBE, "many.xml"),
                        () -> suite.probe(FEW, PROBE, "few.xml")),
                new Comparison(
                        "`external`, the same in a warm JVM",
                        "ms",
                        Target.atMost(12),
                        () -> suite.probe(MANY, PROBE, "many.xml", "warm.xml"),
                        () -> suite.probe(FEW, PROBE, "few.xml", "warm.xml")));
    }

    private static void write(Path file, int results) throws IOException {
        try (Writer xml = Files.newBufferedWriter(file)) {
            xml.write("<testsuite>\n");
            for (int i = 0; i < results; i++) {
                xml.write("<testcase classname='Suite" + i / 100 + "' name='test" + i + "' time='0.012'>"
                        + (i % 10 == 0 ? "<failure message='wrong'>at sum.c:7</failure>" : "")
                        + "<system-out>a line of output</system-out></testcase>\n");
            }
            xml.write("</testsuite>\n");
        }
    }
}
