package dev.thinking.modules;

import dev.thinking.modules.internal.Identifiers;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.util.AntPathMatcher;

/** Lists a package with Spring's resource scanning, which knows directories, jars and Boot's nested jars. */
final class PackageScanner extends PathMatchingResourcePatternResolver {

    private static final String SUFFIX = ".class";

    private final Node root = new Node();

    private PackageScanner(ClassLoader classLoader) {
        super(classLoader);
        setPathMatcher(new AntPathMatcher() {
            @Override
            public boolean match(String pattern, String path) {
                return path.endsWith(SUFFIX);
            }
        });
    }

    /** Gives each package, then its classes, then its sub-packages, all sorted. Gives nothing if it has no class. */
    static void scan(
            ClassLoader classLoader, ModuleName name, Consumer<ModuleName> packages, Consumer<ModuleName> classes) {
        PackageScanner scanner = new PackageScanner(classLoader);
        try {
            scanner.getResources(CLASSPATH_ALL_URL_PREFIX + String.join("/", name.parts()) + "/**/*" + SUFFIX);
        } catch (IOException ex) {
            throw new ModuleException(name, "cannot be listed: " + ex, ex);
        }
        if (!scanner.root.classes.isEmpty() || !scanner.root.packages.isEmpty()) {
            scanner.root.visit(name, packages, classes);
        }
    }

    // Only here is it known which root a resource was found below.

    @Override
    protected Set<Resource> doFindPathMatchingFileResources(Resource directory, String pattern) throws IOException {
        int prefix = directory.getFile().getAbsolutePath().length() + 1;
        for (Resource resource : super.doFindPathMatchingFileResources(directory, pattern)) {
            add(resource.getFile().getAbsolutePath().substring(prefix).replace(File.separatorChar, '/'));
        }
        return Set.of();
    }

    @Override
    protected Set<Resource> doFindPathMatchingJarResources(Resource directory, URL url, String pattern)
            throws IOException {
        int prefix = directory.createRelative("x").getURL().toString().length() - 1;
        for (Resource resource : super.doFindPathMatchingJarResources(directory, url, pattern)) {
            add(resource.getURL().toString().substring(prefix));
        }
        return Set.of();
    }

    private void add(String relativePath) {
        String[] parts = relativePath
                .substring(0, relativePath.length() - SUFFIX.length())
                .split("/");
        if (!Identifiers.areAll(Arrays.asList(parts))) {
            return;
        }
        Node node = root;
        for (int i = 0; i < parts.length - 1; i++) {
            node = node.packages.computeIfAbsent(parts[i], part -> new Node());
        }
        node.classes.add(parts[parts.length - 1]);
    }

    private static final class Node {

        final SortedSet<String> classes = new TreeSet<>();
        final SortedMap<String, Node> packages = new TreeMap<>();

        void visit(ModuleName name, Consumer<ModuleName> onPackage, Consumer<ModuleName> onClass) {
            onPackage.accept(name);
            classes.forEach(part -> onClass.accept(child(name, part)));
            packages.forEach((part, node) -> node.visit(child(name, part), onPackage, onClass));
        }

        private static ModuleName child(ModuleName parent, String part) {
            List<String> parts = new ArrayList<>(parent.parts());
            parts.add(part);
            return new ModuleName(parts);
        }
    }
}
