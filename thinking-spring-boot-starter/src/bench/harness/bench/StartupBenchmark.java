package bench;

import bench.Comparison.Target;
import java.nio.file.Path;
import java.util.List;

/** A minimal packaged application from launch to exit, with the starter and a cached source dunder, and without. */
final class StartupBenchmark implements Benchmark {

    @Override
    public String name() {
        return "startup";
    }

    @Override
    public int defaultPairs() {
        return 60;
    }

    @Override
    public List<Comparison> prepare(Workspace workspace) throws Exception {
        Path directory = workspace.directory("startup-starter");
        workspace.copy("startup", directory);
        Command ours = workspace.javaJar(directory, workspace.app(true));
        Command peer = workspace.javaJar(workspace.directory("startup-plain"), workspace.app(false));
        return List.of(new Comparison(
                "`startup`",
                "ms",
                Target.atMost(1.05),
                () -> ours.run()
                        .expecting("Started App")
                        .expecting("The dunder has set this level")
                        .millis(),
                () -> peer.run().expecting("Started App").millis()));
    }
}
