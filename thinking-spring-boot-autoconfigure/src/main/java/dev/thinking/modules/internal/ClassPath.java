package dev.thinking.modules.internal;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.springframework.util.StringUtils;

/** Lists what a class loader reads from. */
public final class ClassPath {

    private ClassPath() {}

    /** Returns the entries of the loader and its parents, the loader's own first. */
    public static List<ClassLocation> of(ClassLoader classLoader) {
        Set<ClassLocation> locations = new LinkedHashSet<>();
        for (ClassLoader loader = classLoader; loader != null; loader = loader.getParent()) {
            if (loader instanceof URLClassLoader urlLoader) {
                for (URL url : urlLoader.getURLs()) {
                    locations.add(ClassLocation.of(url));
                }
            } else if (loader == ClassLoader.getSystemClassLoader()) {
                addEntries(System.getProperty("java.class.path", ""), locations);
                addEntries(System.getProperty("jdk.module.path", ""), locations);
            }
        }
        return List.copyOf(locations);
    }

    private static void addEntries(String entries, Set<ClassLocation> locations) {
        for (String entry : StringUtils.tokenizeToStringArray(entries, File.pathSeparator)) {
            File file = new File(entry);
            if (file.exists()) {
                locations.add(ClassLocation.of(file.toPath()));
            }
        }
    }

    /** Returns the directories alone, also those that only the manifest of a launcher's jar names. */
    static List<ClassLocation> directories(ClassLoader classLoader) {
        Set<ClassLocation> locations = new LinkedHashSet<>();
        try {
            for (URL url : Collections.list(classLoader.getResources(""))) {
                locations.add(ClassLocation.of(url));
            }
        } catch (IOException ex) {
            throw new UncheckedIOException("The class path cannot be listed", ex);
        }
        locations.addAll(of(classLoader));
        return locations.stream().filter(ClassLocation::isDirectory).toList();
    }
}
