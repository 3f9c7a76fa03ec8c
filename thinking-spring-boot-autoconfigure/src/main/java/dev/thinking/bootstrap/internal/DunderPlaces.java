package dev.thinking.bootstrap.internal;

import dev.thinking.modules.internal.ClassLocation;
import dev.thinking.modules.internal.Project;
import dev.thinking.settings.internal.Spelling;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The places where dunders are looked for, in order, and what lies near them under a wrong name. */
final class DunderPlaces {

    /** A working directory may hold any number of data files, and start-up must not wait for their names. */
    private static final int MOST_FILES_CHECKED_FOR_TYPOS = 2_000;

    private final Project project;

    private final Set<Path> directories = new LinkedHashSet<>();

    DunderPlaces(Project project, boolean sources) {
        this.project = project;
        if (sources) {
            directories.add(project.workingDirectory());
            directories.add(project.rootDirectory());
        }
    }

    /** Returns all dunders of these names, the one that wins first. */
    List<Found> find(List<String> names) {
        List<Found> found = new ArrayList<>();
        for (Path directory : directories) {
            for (String name : names) {
                Path file = directory.resolve(name.concat(".java"));
                if (file.toFile().isFile()) {
                    found.add(new Source(name, file));
                }
            }
        }
        for (ClassLocation location : project.locations()) {
            for (String prefix : packagePrefixes()) {
                for (String name : names) {
                    if (location.contains(prefix.concat(name))) {
                        found.add(new Compiled(prefix.concat(name), location));
                    }
                }
            }
        }
        return found;
    }

    private List<String> packagePrefixes() {
        return project.rootPackage().isEmpty()
                ? List.of("")
                : List.of("", project.rootPackage().concat("."));
    }

    List<String> describe() {
        List<String> places = new ArrayList<>();
        directories.forEach(directory -> places.add("source files in " + directory));
        project.locations().forEach(location -> places.add(packages() + " of " + location));
        return places;
    }

    private String packages() {
        return "the default package" + (project.rootPackage().isEmpty() ? "" : " or " + project.rootPackage());
    }

    /** Returns a warning for each file or class that seems meant as one of the dunders, but is not found as one. */
    List<String> nearMisses(Set<String> names) {
        List<String> warnings = new ArrayList<>();
        for (Path directory : directories) {
            for (String file : list(directory)) {
                int extension = file.toLowerCase(Locale.ROOT).indexOf(".java");
                String stem = extension > 0 ? file.substring(0, extension) : "";
                boolean backup = !file.toLowerCase(Locale.ROOT).endsWith(".java") && !file.endsWith(".txt");
                String meant = backup || (names.contains(stem) && file.endsWith(".java")) ? null : meant(stem, names);
                if (meant != null) {
                    warnings.add(
                            directory.resolve(file) + " is not used. To make it a dunder, name it " + meant + ".java.");
                }
            }
        }
        for (ClassLocation location : project.locations()) {
            for (String className : location.classNames()) {
                String simpleName = className.substring(className.lastIndexOf('.') + 1);
                String prefix = className.substring(0, className.length() - simpleName.length());
                String meant = meant(simpleName, names);
                if (meant != null
                        && !(meant.equals(simpleName) && packagePrefixes().contains(prefix))) {
                    warnings.add("Class " + className + " is not used. To make it a dunder, name it " + meant
                            + " and put it in " + packages() + ".");
                }
            }
        }
        return warnings;
    }

    /** A name with no leading underscore is left alone: {@code Log} is an ordinary class, and {@code Log_} JPA's. */
    private static @Nullable String meant(String stem, Set<String> names) {
        if (!stem.startsWith("_") || names.contains(stem)) {
            return names.contains(stem) ? stem : null;
        }
        String core = core(stem);
        String meant = null;
        for (String name : names) {
            int distance = Spelling.distance(core, core(name));
            if (distance == 0 || (distance == 1 && meant == null)) {
                meant = name;
            }
        }
        return meant;
    }

    private static String core(String name) {
        return name.replace("_", "").toLowerCase(Locale.ROOT);
    }

    private static List<String> list(Path directory) {
        List<String> files = new ArrayList<>();
        try (DirectoryStream<Path> stream = Files.newDirectoryStream(directory)) {
            for (Iterator<Path> all = stream.iterator();
                    all.hasNext() && files.size() < MOST_FILES_CHECKED_FOR_TYPOS; ) {
                files.add(all.next().getFileName().toString());
            }
        } catch (IOException | DirectoryIteratorException ex) {
            // A directory that cannot be listed can still be searched by name.
            return List.of();
        }
        Collections.sort(files);
        return files;
    }

    /** A dunder that exists. */
    sealed interface Found {

        /** Returns its name as messages give it. */
        String label();

        /** Returns the name with its place. */
        String fullLabel();
    }

    record Source(String name, Path file) implements Found {

        @Override
        public String label() {
            return file.getFileName().toString();
        }

        @Override
        public String fullLabel() {
            return file.toString();
        }
    }

    record Compiled(String label, ClassLocation location) implements Found {

        @Override
        public String fullLabel() {
            return label + " in " + location;
        }
    }
}
