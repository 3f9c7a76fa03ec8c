package bench;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;

/** The paired figures of one comparison, as a row of a Markdown table. */
record Result(String title, Comparison.Target target, String unit, double[] ours, double[] peer) {

    static final String HEADER = """
            | Benchmark | Pairs | With the starter | Peer | Median ratio | Quartiles | Target |
            |---|---|---|---|---|---|---|""";

    boolean meetsTarget() {
        return target.isMetBy(quantile(ratios(), 0.5));
    }

    String row() {
        return String.format(
                Locale.ROOT,
                "| %s | %d | %,.0f %s | %,.0f %s | %.3f | %.3f to %.3f | %s |",
                title,
                ours.length,
                quantile(ours, 0.5),
                unit,
                quantile(peer, 0.5),
                unit,
                quantile(ratios(), 0.5),
                quantile(ratios(), 0.25),
                quantile(ratios(), 0.75),
                target.verdict(quantile(ratios(), 0.5)));
    }

    private double[] ratios() {
        return IntStream.range(0, ours.length)
                .mapToDouble(i -> ours[i] / peer[i])
                .toArray();
    }

    private static double quantile(double[] figures, double fraction) {
        double[] sorted = Arrays.stream(figures).sorted().toArray();
        double position = fraction * (sorted.length - 1);
        double below = sorted[(int) Math.floor(position)];
        return below + (sorted[(int) Math.ceil(position)] - below) * (position - Math.floor(position));
    }
}
