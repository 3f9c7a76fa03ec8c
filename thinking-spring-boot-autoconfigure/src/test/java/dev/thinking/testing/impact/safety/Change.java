package dev.thinking.testing.impact.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An entry of {@code changes.txt}, which describes the steps. */
record Change(Kind kind, String name, List<String> steps) {

    private static final Pattern STEP = Pattern.compile("(edit|add|remove) ([^:]+)(?:: (.*?)(?: => (.*))?)?");

    static List<Change> all() throws IOException {
        List<Change> changes = new ArrayList<>();
        Kind kind = null;
        for (String line : Sources.linesOf("changes.txt")) {
            if (line.startsWith("[")) {
                kind = Kind.valueOf(line.substring(1, line.length() - 1));
            } else if (line.startsWith(" ")) {
                changes.get(changes.size() - 1).steps().add(line.strip());
            } else {
                changes.add(new Change(kind, line, new ArrayList<>()));
            }
        }
        return changes;
    }

    Sources applyTo(Sources sources) {
        Map<String, String> files = new TreeMap<>(sources.files());
        for (String step : steps) {
            Matcher parts = STEP.matcher(step);
            assertThat(parts.matches()).as(step).isTrue();
            String file = parts.group(2);
            switch (parts.group(1)) {
                case "add" ->
                    assertThat(files.put(file, parts.group(3) + "\n")).as(step).isNull();
                case "remove" -> files.remove(sources.find(file));
                default ->
                    files.compute(sources.find(file), (path, text) -> {
                        assertThat(text).as(step).containsOnlyOnce(parts.group(3));
                        return text.replace(parts.group(3), parts.group(4).replace("\\n", "\n"));
                    });
            }
        }
        return new Sources(files);
    }

    @Override
    public String toString() {
        return kind + ": " + name;
    }
}
