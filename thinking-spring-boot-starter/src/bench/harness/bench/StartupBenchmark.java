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
        return List.of(
                comparison(workspace, "`startup`", "starter", Target.atMost(1.05)),
                comparison(workspace, "`startup`, with the lean jar", "lean", Target.NONE));
    }

    private static Comparison comparison(Workspace workspace, String title, String flavour, Target target)
            throws Exception {
        Path directory = workspace.directory("startup-" + flavour);
        workspace.copy("startup", directory);
        Command ours = workspace.javaJar(directory, workspace.app(flavour));
        Command peer = workspace.javaJar(workspace.directory("startup-plain"), workspace.app("plain"));
        return new Comparison(
                title,
                "ms",
                target,
                () -> ours.run()
                        .expecting("Started App")
                        .expecting("The dunder has set this level")
                        .millis(),
                () -> peer.run().expecting("Started App").millis());
    }
}
