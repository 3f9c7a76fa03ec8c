package bench;

import bench.Comparison.Peer;
import bench.Comparison.Target;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;

/** Steps a second against bare JDBC, Spring Batch and DBOS, and how the cost of resuming grows. */
final class ExecutorBenchmark implements Benchmark {

    @Override
    public String name() {
        return "executor";
    }

    @Override
    public int defaultPairs() {
        return 3;
    }

    @Override
    public List<Comparison> prepare(Workspace workspace) throws Exception {
        Path project = workspace.directory("executor");
        workspace.copy("executor", project);
        workspace.maven(project, "package").run();
        Path jar = project.resolve("target/steps.jar");
        List<Comparison> comparisons = new ArrayList<>();
        for (String database : List.of("SQLite", "PostgreSQL")) {
            Function<String, Callable<Double>> side = name -> () -> 1e9
                    / workspace
                            .javaJar(workspace.directory("executor-run"), jar, database, name)
                            .run()
                            .nanos();
            String title = "`executor`, " + database + ", against ";
            List<Peer> peers = new ArrayList<>(List.of(
                    new Peer(title + "bare JDBC", Target.atLeast(0.7), side.apply("bare")),
                    new Peer(title + "Batch's tasklet steps", Target.atLeast(3), side.apply("batch")),
                    new Peer(title + "one repeating tasklet", Target.NONE, side.apply("repeat"))));
            if (database.equals("PostgreSQL")) {
                peers.add(new Peer(title + "DBOS", Target.NONE, side.apply("dbos")));
            }
            comparisons.add(new Comparison("steps/s", side.apply("starter"), peers));
        }
        comparisons.add(new Comparison(
                "`executor`, resuming past 100,000 against 10,000",
                "ms",
                Target.atMost(12),
                resume(workspace, jar, "100000"),
                resume(workspace, jar, "10000")));
        return comparisons;
    }

    private static Callable<Double> resume(Workspace workspace, Path jar, String steps) throws Exception {
        Path directory = workspace.directory("executor-resume-" + steps);
        workspace.javaJar(directory, jar, "unsynced", "resume", steps).run().expecting("ran=" + steps + " ");
        Command command = workspace.javaJar(directory, jar, "SQLite", "resume", steps);
        return () -> command.run().expecting("ran=0 ").nanos() / 1e6;
    }
}
