package bench;

import java.util.List;

/** A named set of comparisons with a peer. To add one, implement this and list it in {@link Main}. */
interface Benchmark {

    String name();

    int defaultPairs();

    /** Builds what is needed. Nothing here is timed. */
    List<? extends Measurement> prepare(Workspace workspace) throws Exception;
}
