package dev.thinking.testing.coverage.internal;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Applies the {@code include} and {@code omit} patterns to class names. */
final class ClassFilter {

    private static final char ANY_PACKAGES = '\0';

    private final List<Pattern> include;

    private final List<Pattern> omit;

    ClassFilter(List<String> include, List<String> omit) {
        this.include = include.stream().map(ClassFilter::compile).toList();
        this.omit = omit.stream().map(ClassFilter::compile).toList();
    }

    /** Takes the JVM's form of a name, {@code com/acme/Ledger$Entry}. */
    boolean accepts(String className) {
        return (include.isEmpty() || matches(include, className)) && !matches(omit, className);
    }

    private static boolean matches(List<Pattern> patterns, String className) {
        return patterns.stream().anyMatch(pattern -> pattern.matcher(className).matches());
    }

    /** Also takes the file patterns that people copy from the JaCoCo Maven plugin's configuration. */
    private static Pattern compile(String glob) {
        String expression = glob.replaceFirst("\\.class$", "")
                .replace("**/", String.valueOf(ANY_PACKAGES))
                .codePoints()
                .mapToObj(character -> switch (character) {
                    case ANY_PACKAGES -> "(.*/)?";
                    case '*' -> ".*";
                    case '?' -> ".";
                    case '.' -> "[/$]";
                    default -> Pattern.quote(Character.toString(character));
                })
                .collect(Collectors.joining());
        return Pattern.compile(expression + "(\\$.*)?");
    }
}
