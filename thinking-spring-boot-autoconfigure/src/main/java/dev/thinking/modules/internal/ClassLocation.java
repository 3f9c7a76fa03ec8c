package dev.thinking.modules.internal;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.MalformedURLException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.jspecify.annotations.Nullable;

/** One entry of a class path: a directory, a jar, or a directory or jar nested in a Boot archive. */
public final class ClassLocation {

    private static final String CLASS_SUFFIX = ".class";

    private static final String SOURCE_SUFFIX = ".java";

    private final URL url;

    private final @Nullable Path path;

    private final List<String> sourceFiles = new ArrayList<>();

    private @Nullable List<String> classNames;

    private ClassLocation(URL url, @Nullable Path path) {
        this.url = url;
        this.path = path;
    }

    public static ClassLocation of(Path path) {
        try {
            Path absolute = path.toAbsolutePath().normalize();
            URL url = absolute.toUri().toURL();
            return new ClassLocation(Files.isRegularFile(absolute) ? new URL("jar:" + url + "!/") : url, absolute);
        } catch (MalformedURLException ex) {
            throw new IllegalArgumentException(path + " cannot be a class location", ex);
        }
    }

    /** Takes a URL as a class loader or a code source gives it. */
    public static ClassLocation of(URL url) {
        if (!url.getProtocol().equals("file")) {
            return new ClassLocation(url, null);
        }
        try {
            return of(Path.of(url.toURI()));
        } catch (URISyntaxException | IllegalArgumentException ex) {
            // File.toURL(), which some launchers still use, leaves spaces unescaped.
            return of(new File(url.getPath()).toPath());
        }
    }

    /** Returns the directory or jar file, or {@code null} for a location inside an archive. */
    public @Nullable Path path() {
        return path;
    }

    public boolean isDirectory() {
        return path != null && Files.isDirectory(path);
    }

    /** Returns the binary names of all classes here, sorted; none if the location cannot be listed. */
    public synchronized List<String> classNames() {
        if (classNames == null) {
            List<String> names = new ArrayList<>();
            if (path != null && isDirectory()) {
                listDirectory(path.toFile(), "", names);
            } else {
                listArchive(names);
            }
            Collections.sort(names);
            classNames = Collections.unmodifiableList(names);
        }
        return classNames;
    }

    /** Returns the paths of the Java source files that the build has copied here as resources. */
    public synchronized List<String> sourceFiles() {
        classNames();
        return List.copyOf(sourceFiles);
    }

    public boolean contains(String className) {
        return Collections.binarySearch(classNames(), className) >= 0;
    }

    /** Returns the class file of one of {@link #classNames()}. */
    public byte[] read(String className) throws IOException {
        String resource = className.replace('.', '/') + CLASS_SUFFIX;
        if (path != null && isDirectory()) {
            return Files.readAllBytes(path.resolve(resource));
        }
        JarURLConnection connection = (JarURLConnection) url.openConnection();
        JarFile jar = connection.getJarFile();
        JarEntry entry = jar.getJarEntry(prefix(connection) + resource);
        if (entry == null) {
            throw new FileNotFoundException(resource + " in " + this);
        }
        try (InputStream in = jar.getInputStream(entry)) {
            return in.readAllBytes();
        }
    }

    private void listDirectory(File directory, String prefix, List<String> names) {
        String[] children = directory.list();
        for (String child : children != null ? children : new String[0]) {
            if (child.endsWith(CLASS_SUFFIX)) {
                addClass(prefix.concat(child), names);
            } else if (child.endsWith(SOURCE_SUFFIX)) {
                sourceFiles.add(prefix.concat(child));
            } else if (child.indexOf('.') < 0) {
                listDirectory(new File(directory, child), prefix.concat(child).concat("/"), names);
            }
        }
    }

    private void listArchive(List<String> names) {
        try {
            if (url.openConnection() instanceof JarURLConnection connection) {
                String prefix = prefix(connection);
                // The jar file is the connection's cached one, which class loaders share: it must stay open.
                for (JarEntry entry : Collections.list(connection.getJarFile().entries())) {
                    if (entry.getName().startsWith(prefix) && entry.getName().endsWith(CLASS_SUFFIX)) {
                        addClass(entry.getName().substring(prefix.length()), names);
                    } else if (entry.getName().startsWith(prefix)
                            && entry.getName().endsWith(SOURCE_SUFFIX)) {
                        sourceFiles.add(entry.getName().substring(prefix.length()));
                    }
                }
            }
        } catch (IOException ex) {
            // No archive, such as a native executable: it has no classes to list.
            names.clear();
        }
    }

    private static String prefix(JarURLConnection connection) {
        return Objects.requireNonNullElse(connection.getEntryName(), "");
    }

    private static void addClass(String resource, List<String> names) {
        String name = resource.substring(0, resource.length() - CLASS_SUFFIX.length());
        if (Identifiers.areAll(Arrays.asList(name.split("/")))) {
            names.add(name.replace('/', '.'));
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ClassLocation location && toString().equals(location.toString());
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    @Override
    public String toString() {
        return path != null ? path.toString() : url.toString();
    }
}
