package bench;

import java.util.List;

/** Runs that give rows of the table. Most are a {@link Comparison}. */
interface Measurement {

    String title();

    List<Result> measure(int rounds) throws Exception;
}
