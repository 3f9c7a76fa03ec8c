package dev.thinking.executor;

import java.util.stream.IntStream;

/** A program to kill. Its arguments are the database, what to do, and a number. */
final class Victim {

    static final int ROWS_PER_STEP = 3;

    public static void main(String[] arguments) throws Exception {
        try (Rig rig = new Rig(Rig.open(arguments[0]))) {
            if (arguments[1].equals("roll-back")) {
                rig.executor.status();
                System.out.println("ready");
                rig.executor.rollBack("job", "first");
            } else {
                System.out.println("ready");
                rig.executor.run("job", tasks -> count(rig, tasks, Integer.parseInt(arguments[2])));
            }
        }
    }

    /** Each step goes on from the result of the one before, so a wrong result shows in the rows too. */
    static void count(Rig rig, Tasks tasks, int steps) {
        int next = 0;
        for (int i = 0; i < steps; i++) {
            int first = next;
            next = tasks.step("step-" + i, Integer.class, () -> {
                System.out.println("working " + first);
                IntStream.range(first, first + ROWS_PER_STEP).forEach(rig::insert);
                return first + ROWS_PER_STEP;
            });
        }
    }
}
