package bench;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;

/** One figure, taken with the starter and with its peers. Each call makes one run, and fails unless the run did its work. */
record Comparison(String unit, Callable<Double> ours, List<Peer> peers) implements Measurement {

    Comparison(String title, String unit, Target target, Callable<Double> ours, Callable<Double> peer) {
        this(unit, ours, List.of(new Peer(title, target, peer)));
    }

    @Override
    public String title() {
        return peers.get(0).title();
    }

    /** Runs all sides in each round, changing which goes first, so that drift of the machine hits them alike. */
    @Override
    public List<Result> measure(int rounds) throws Exception {
        List<Callable<Double>> sides = new ArrayList<>(List.of(ours));
        peers.forEach(peer -> sides.add(peer.figure()));
        // Unmeasured: fills the file system's cache, and ours.
        for (Callable<Double> side : sides) {
            side.call();
        }
        double[][] figures = new double[sides.size()][rounds];
        for (int round = 0; round < rounds; round++) {
            for (int turn = 0; turn < sides.size(); turn++) {
                int side = (round + turn) % sides.size();
                figures[side][round] = sides.get(side).call();
            }
        }
        return IntStream.range(0, peers.size())
                .mapToObj(
                        i -> new Result(peers.get(i).title(), peers.get(i).target(), unit, figures[0], figures[i + 1]))
                .toList();
    }

    /**
     * One row of the table.
     *
     * @param target what the ratio of ours to this peer's should be
     */
    record Peer(String title, Target target, Callable<Double> figure) {}

    record Target(double ratio, boolean upperLimit) {

        static final Target NONE = atMost(Double.POSITIVE_INFINITY);

        static Target atMost(double ratio) {
            return new Target(ratio, true);
        }

        static Target atLeast(double ratio) {
            return new Target(ratio, false);
        }

        boolean isMetBy(double measured) {
            return upperLimit ? measured <= ratio : measured >= ratio;
        }

        String verdict(double measured) {
            if (equals(NONE)) {
                return "none";
            }
            return (upperLimit ? "at most " : "at least ") + ratio + (isMetBy(measured) ? ": met" : ": **missed**");
        }
    }
}
