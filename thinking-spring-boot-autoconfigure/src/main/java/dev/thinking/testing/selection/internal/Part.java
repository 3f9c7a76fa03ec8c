package dev.thinking.testing.selection.internal;

import dev.thinking.testing.result.internal.PartOfRun;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.util.DigestUtils;

/**
 * One share of the classes. Machines agree on the shares without talking: a class with a known time is placed by the
 * balance of all such classes, and any other by a hash of its name.
 */
public final class Part {

    static final int MOST_PARTS = 1000;

    private final int number;
    private final int count;
    private final Map<String, Integer> balanced;

    /**
     * Creates a share, counted from 1.
     *
     * @param timings milliseconds by outermost class
     */
    Part(int number, int count, Map<String, Long> timings) {
        this.number = number;
        this.count = count;
        this.balanced = Balancer.assign(timings, count);
    }

    boolean holds(String outermostClass) {
        Integer placed = balanced.get(outermostClass);
        return number - 1 == (placed != null ? placed : Long.parseLong(hash(outermostClass), 16) % count);
    }

    /** Returns it as the journal records it. Parts of one split have the same filters and balance. */
    public PartOfRun record(List<String> filters) {
        return new PartOfRun(number, count, hash(filters + " " + new TreeMap<>(balanced)));
    }

    private static String hash(String text) {
        return DigestUtils.md5DigestAsHex(text.getBytes(StandardCharsets.UTF_8)).substring(0, 12);
    }
}
