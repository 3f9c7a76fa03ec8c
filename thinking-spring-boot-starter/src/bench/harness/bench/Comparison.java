package bench;

import java.util.concurrent.Callable;

/**
 * One figure, taken with the starter and with a peer. Each call makes one run, and fails unless the run did its work.
 *
 * @param target what the ratio of ours to the peer's should be
 */
record Comparison(String title, String unit, Target target, Callable<Double> ours, Callable<Double> peer) {

    /** Runs the sides in turn, changing which goes first, so that drift of the machine hits both alike. */
    Result measure(int pairs) throws Exception {
        // Unmeasured: fills the file system's cache, and ours.
        ours.call();
        peer.call();
        double[] ourFigures = new double[pairs];
        double[] peerFigures = new double[pairs];
        for (int i = 0; i < pairs; i++) {
            if (i % 2 == 0) {
                ourFigures[i] = ours.call();
                peerFigures[i] = peer.call();
            } else {
                peerFigures[i] = peer.call();
                ourFigures[i] = ours.call();
            }
        }
        return new Result(this, ourFigures, peerFigures);
    }

    record Target(double ratio, boolean upperLimit) {

        static Target atMost(double ratio) {
            return new Target(ratio, true);
        }

        static Target atLeast(double ratio) {
            return new Target(ratio, false);
        }

        boolean isMetBy(double measured) {
            return upperLimit ? measured <= ratio : measured >= ratio;
        }

        @Override
        public String toString() {
            return (upperLimit ? "at most " : "at least ") + ratio;
        }
    }
}
