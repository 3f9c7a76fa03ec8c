package dev.thinking.modules.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The module or packaged application that is running, as opposed to its dependencies and sibling modules. */
public final class Project {

    private final ClassLoader classLoader;

    private final Path workingDirectory;

    private final Path rootDirectory;

    private final List<ClassLocation> testLocations;

    private final List<ClassLocation> mainLocations;

    private @Nullable String rootPackage;

    Project(
            ClassLoader classLoader,
            Path workingDirectory,
            Path rootDirectory,
            List<ClassLocation> testLocations,
            List<ClassLocation> mainLocations,
            @Nullable String rootPackage) {
        this.classLoader = classLoader;
        this.workingDirectory = workingDirectory;
        this.rootDirectory = rootDirectory;
        this.testLocations = List.copyOf(testLocations);
        this.mainLocations = List.copyOf(mainLocations);
        this.rootPackage = rootPackage;
    }

    public ClassLoader classLoader() {
        return classLoader;
    }

    public Path workingDirectory() {
        return workingDirectory;
    }

    /** Returns the module's directory, or the working directory for a packaged application. */
    public Path rootDirectory() {
        return rootDirectory;
    }

    public List<ClassLocation> testLocations() {
        return testLocations;
    }

    public List<ClassLocation> mainLocations() {
        return mainLocations;
    }

    /** Returns those of the main locations that are directories or jar files. */
    public List<Path> mainPaths() {
        return mainLocations.stream()
                .map(ClassLocation::path)
                .filter(Objects::nonNull)
                .toList();
    }

    /** Returns the project's own class locations, test before main. */
    public List<ClassLocation> locations() {
        List<ClassLocation> locations = new ArrayList<>(testLocations);
        locations.addAll(mainLocations);
        return locations;
    }

    /**
     * Returns the package of the {@code @SpringBootApplication} class, else the longest one common to the classes,
     * which is empty if they have none.
     */
    public synchronized String rootPackage() {
        if (rootPackage == null) {
            rootPackage = Packages.root(Packages.of(mainLocations).isEmpty() ? testLocations : mainLocations);
        }
        return rootPackage;
    }

    /** Returns the outermost packages of the main classes: the root package, unless some lie outside it. */
    public List<String> mainPackages() {
        return Packages.outermost(mainLocations, rootPackage());
    }

    /** Returns the outermost packages of the test classes. */
    public List<String> testPackages() {
        return Packages.outermost(testLocations, rootPackage());
    }

    /** Returns those of the conventional source directories that exist, for {@code main} or {@code test}. */
    public List<Path> sourceDirectories(String sourceSet) {
        return sourceDirectories(rootDirectory, sourceSet);
    }

    /** Returns the same for any module. */
    public static List<Path> sourceDirectories(Path rootDirectory, String sourceSet) {
        return Stream.of("java", "kotlin", "groovy")
                .map(rootDirectory.resolve("src").resolve(sourceSet)::resolve)
                .filter(Files::isDirectory)
                .toList();
    }
}
