package bench;

import bench.Comparison.Target;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Events a second through the default handlers, against Logback's own console and rolling file appenders. */
final class LoggingBenchmark implements Benchmark {

    private static final int EVENTS = 600_000;

    @Override
    public String name() {
        return "logging";
    }

    @Override
    public int defaultPairs() {
        return 15;
    }

    @Override
    public List<Comparison> prepare(Workspace workspace) throws Exception {
        Path ourDirectory = workspace.directory("logging-starter");
        Path peerDirectory = workspace.directory("logging-plain");
        workspace.copy("logging", peerDirectory);
        List<Comparison> comparisons = new ArrayList<>();
        for (int threads : new int[] {1, 4}) {
            String load = "flood=" + EVENTS + "," + threads;
            Command ours = workspace.javaJar(ourDirectory, workspace.app("starter"), load);
            Command peer = workspace.javaJar(peerDirectory, workspace.app("plain"), load, "--logging.config=peer.xml");
            comparisons.add(new Comparison(
                    "`logging`, " + threads + ((threads == 1) ? " thread" : " threads"),
                    "events/s",
                    Target.atLeast(0.95),
                    () -> throughput(ours),
                    () -> throughput(peer)));
        }
        return comparisons;
    }

    private static double throughput(Command command) throws Exception {
        long nanos = command.discardingStderr().run().nanos();
        Path logs = command.directory().resolve("logs");
        long written = 0;
        try (Stream<Path> files = Files.list(logs)) {
            for (Path file : files.toList()) {
                try (Stream<String> lines = Files.lines(file)) {
                    written +=
                            lines.filter(line -> line.contains(": Measured ")).count();
                }
            }
        }
        if (written != EVENTS) {
            throw new IllegalStateException(logs + " holds " + written + " of " + EVENTS + " events");
        }
        Workspace.delete(logs);
        return EVENTS * 1e9 / nanos;
    }
}
