package bench;

import bench.Comparison.Target;
import java.util.List;

/** Whether independent drivers start at the same time. */
final class DriversBenchmark implements Benchmark {

    @Override
    public String name() {
        return "drivers";
    }

    @Override
    public int defaultPairs() {
        return 10;
    }

    @Override
    public List<Comparison> prepare(Workspace workspace) throws Exception {
        Suite suite = new Suite(workspace, "drivers", "starter");
        workspace.copy("probes", suite.directory());
        return List.of(new Comparison(
                "`drivers`, starting ten against the slowest alone",
                "ms",
                Target.atMost(1.3),
                () -> suite.probe(10, "com.acme.Drivers", "10"),
                () -> suite.probe(1, "com.acme.Drivers", "1")));
    }
}
