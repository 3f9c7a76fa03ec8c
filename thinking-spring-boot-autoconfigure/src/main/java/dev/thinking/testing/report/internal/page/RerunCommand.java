package dev.thinking.testing.report.internal.page;

/** Spells the Maven command that runs one test again, for a POSIX shell. */
final class RerunCommand {

    private RerunCommand() {}

    /** Returns the empty text for an empty selector. */
    static String of(String selector) {
        if (selector.isEmpty()) {
            return "";
        }
        String quoted = "'" + selector.replace("'", "'\\''") + "'";
        return (isFailsafes(selector) ? "mvn verify -Dit.test=" : "mvn test -Dtest=") + quoted;
    }

    /** Failsafe's default includes, which look at the outermost class. */
    private static boolean isFailsafes(String selector) {
        String outermost = selector.split("[#$]", 2)[0];
        String name = outermost.substring(outermost.lastIndexOf('.') + 1);
        return name.startsWith("IT") || name.endsWith("IT") || name.endsWith("ITCase");
    }
}
