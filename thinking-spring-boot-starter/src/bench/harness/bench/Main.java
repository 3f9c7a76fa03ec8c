package bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs the named benchmarks, or all. Exits with 1 if a target is missed, and with 2 on wrong usage. */
public final class Main {

    private static final List<Benchmark> BENCHMARKS = List.of(
            new StartupBenchmark(),
            new LoggingBenchmark(),
            new ReportsBenchmark(),
            new ScaleBenchmark(),
            new ExecutorBenchmark(),
            new CasesBenchmark(),
            new ExternalBenchmark(),
            new DriversBenchmark());

    public static void main(String[] arguments) throws Exception {
        List<Benchmark> chosen = new ArrayList<>();
        int pairs = 0;
        for (int i = 0; i < arguments.length; i++) {
            String argument = arguments[i];
            if (argument.equals("--pairs")) {
                if (++i == arguments.length || !arguments[i].matches("[1-9]\\d{0,4}")) {
                    usage("--pairs needs a number from 1 to 99999.");
                }
                pairs = Integer.parseInt(arguments[i]);
            } else {
                BENCHMARKS.stream()
                        .filter(benchmark -> benchmark.name().equals(argument))
                        .findFirst()
                        .ifPresentOrElse(chosen::add, () -> usage("There is no benchmark '" + argument + "'."));
            }
        }

        Workspace workspace = new Workspace(Path.of(System.getProperty("bench.root")));
        workspace.installLibrary();
        List<Result> results = new ArrayList<>();
        for (Benchmark benchmark : chosen.isEmpty() ? BENCHMARKS : chosen) {
            for (Comparison comparison : benchmark.prepare(workspace)) {
                System.err.println("Measuring " + comparison.peers().get(0).title());
                results.addAll(comparison.measure((pairs > 0) ? pairs : benchmark.defaultPairs()));
            }
        }

        System.out.printf(
                "Spring Boot %s, JDK %s, %s %s, %d cores%n%n%s%n",
                workspace.bootVersion(),
                System.getProperty("java.version"),
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                Runtime.getRuntime().availableProcessors(),
                Result.HEADER);
        results.forEach(result -> System.out.println(result.row()));
        System.exit(results.stream().allMatch(Result::meetsTarget) ? 0 : 1);
    }

    private static void usage(String problem) {
        System.err.println(problem);
        System.err.println("Usage: run [--pairs N] [benchmark...], with benchmarks from "
                + BENCHMARKS.stream().map(Benchmark::name).toList());
        System.exit(2);
    }
}
