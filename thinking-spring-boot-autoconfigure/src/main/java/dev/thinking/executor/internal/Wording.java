package dev.thinking.executor.internal;

import java.time.Duration;

/** Counts and times as people read them. */
public final class Wording {

    private Wording() {}

    public static String steps(long count) {
        return count + (count == 1 ? " step" : " steps");
    }

    public static String duration(Duration time) {
        if (time.toHours() > 0) {
            return time.toHours() + "h " + time.toMinutesPart() + "m";
        }
        if (time.toMinutes() > 0) {
            return time.toMinutes() + "m " + time.toSecondsPart() + "s";
        }
        return time.toSeconds() > 0 ? time.toSeconds() + "." + time.toMillisPart() / 100 + "s" : time.toMillis() + "ms";
    }
}
