package dev.thinking.testing.junit;

import dev.thinking.testing.result.internal.BuildId;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The build that this JVM belongs to.
 *
 * @param doubt a warning, if its other JVMs cannot be recognised
 */
record BuildIdentity(BuildId id, @Nullable String doubt) {

    static BuildIdentity of(Caller caller, @Nullable String name) {
        if (name != null) {
            return new BuildIdentity(BuildId.named(name), null);
        }
        ProcessHandle process = caller.buildProcess();
        if (process.info().commandLine().orElse("").contains("org.mvndaemon.")) {
            return alone("The Maven daemon runs many builds in one process");
        }
        if (caller == Caller.SUREFIRE_FORK && process.equals(ProcessHandle.current())) {
            return alone("Maven's process was not found");
        }
        return new BuildIdentity(BuildId.of(process), null);
    }

    private static BuildIdentity alone(String reason) {
        return new BuildIdentity(
                BuildId.named(UUID.randomUUID().toString()),
                reason + ", so these reports hold the tests of one JVM alone. With several forks or Failsafe, "
                        + "pass -Dthinking.test.build-id with a value that is new for each build.");
    }
}
