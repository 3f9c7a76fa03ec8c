package dev.thinking.testing.result.internal;

/**
 * Which share of a run a journal holds.
 *
 * @param number from 1
 * @param split the same for parts that add up to a whole
 */
public record PartOfRun(int number, int count, String split) {

    Fields toFields() {
        return new Fields().with("number", number).with("count", count).with("split", split);
    }

    static PartOfRun of(Fields fields) {
        return new PartOfRun((int) fields.number("number"), (int) fields.number("count"), fields.text("split"));
    }

    @Override
    public String toString() {
        return "part " + number + "/" + count;
    }
}
