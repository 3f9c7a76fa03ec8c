package dev.thinking.testing.result.internal;

import java.time.Instant;

/**
 * What the JVMs of one build have in common.
 *
 * @param processStart when the build's process started, in milliseconds; 0 for a build that the user has named
 */
public record BuildId(String name, long processStart) {

    /** Linux derives a process's start from the boot time, which two JVMs may read a second apart. */
    static final long TOLERANCE_MILLIS = 1500;

    public static BuildId named(String name) {
        return new BuildId(name, 0);
    }

    public static BuildId of(ProcessHandle process) {
        return new BuildId(
                "process " + process.pid(),
                process.info().startInstant().map(Instant::toEpochMilli).orElse(0L));
    }

    public boolean isSameBuild(BuildId other) {
        return name.equals(other.name) && Math.abs(processStart - other.processStart) < TOLERANCE_MILLIS;
    }

    Fields toFields() {
        return new Fields().with("name", name).with("start", processStart);
    }

    static BuildId of(Fields fields) {
        return new BuildId(fields.text("name"), fields.number("start"));
    }
}
