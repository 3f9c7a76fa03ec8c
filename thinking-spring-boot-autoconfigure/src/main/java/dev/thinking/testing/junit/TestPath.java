package dev.thinking.testing.junit;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestIdentifier;
import org.springframework.util.StringUtils;

/** The nodes from an engine down to one test or container, and the names that follow from them. */
final class TestPath {

    private static final String JUPITER = "junit-jupiter";

    private final List<TestIdentifier> path;
    /** Where the innermost engine is; a suite has engines below it. */
    private final int engine;
    /** Where the node is that stands for the class. */
    private final int owner;

    TestPath(List<TestIdentifier> path) {
        this.path = path;
        int lastEngine = 0;
        int lastClass = -1;
        for (int i = 0; i < path.size(); i++) {
            if (segment(path.get(i)).getType().equals("engine")) {
                lastEngine = i;
                lastClass = -1;
            } else if (classOf(path.get(i)) != null && !isInvocation(path.get(i))) {
                // Some engines give each test its class as the source.
                boolean repeated = lastClass >= 0 && Objects.equals(classOf(path.get(i)), classOf(path.get(lastClass)));
                lastClass = repeated ? lastClass : i;
            }
        }
        this.engine = lastEngine;
        this.owner = lastClass >= 0 ? lastClass : Math.min(lastEngine + 1, path.size() - 1);
    }

    boolean isClass() {
        return owner == path.size() - 1 && owner != engine;
    }

    String className() {
        if (!isJupiter() || owner == engine) {
            String name = classOf(path.get(owner));
            return name != null ? name : path.get(owner).getDisplayName();
        }
        // The source of an inherited nested class names the class that declares it, not the one that runs it.
        return path.subList(engine + 1, owner + 1).stream()
                .filter(node -> !isInvocation(node))
                .map(node -> segment(node).getValue())
                .collect(Collectors.joining("$"));
    }

    /** Returns the name within the class, which is empty for the class itself. */
    String name() {
        StringBuilder name = new StringBuilder();
        for (TestIdentifier node : path.subList(owner + 1, path.size())) {
            if (!isJupiter()) {
                // Vintage puts a parameterized test below a container for its parameters, and repeats that in its name.
                name.replace(0, methodOf(node) != null ? name.length() : 0, "");
                name.append(name.isEmpty() ? "" : "/")
                        .append(methodOf(node) != null ? node.getLegacyReportingName() : node.getDisplayName());
            } else if (segment(node).getType().startsWith("dynamic-")) {
                name.append('/').append(node.getDisplayName());
            } else if (!isInvocation(node)) {
                name.append(signature(node));
            }
        }
        // The display name of an invocation shows its arguments, which may differ from run to run.
        path.stream()
                .filter(TestPath::isInvocation)
                .forEach(node -> name.append('[')
                        .append(segment(node).getValue().substring(1))
                        .append(']'));
        return name.isEmpty() && path.get(owner).isTest() ? path.get(owner).getDisplayName() : name.toString();
    }

    private static String signature(TestIdentifier node) {
        MethodSource method = methodOf(node);
        if (method == null) {
            return node.getDisplayName();
        }
        String types = Arrays.stream(StringUtils.tokenizeToStringArray(method.getMethodParameterTypes(), ","))
                .map(TestPath::simpleName)
                .collect(Collectors.joining(", "));
        return method.getMethodName() + (types.isEmpty() ? "" : "(" + types + ")");
    }

    private static String simpleName(String type) {
        int dimensions = type.lastIndexOf('[') + 1;
        String element = type.substring(dimensions);
        if (dimensions > 0) {
            element = org.springframework.asm.Type.getType(element).getClassName();
        }
        return element.substring(Math.max(element.lastIndexOf('.'), element.lastIndexOf('$')) + 1)
                + "[]".repeat(dimensions);
    }

    /** Returns the display names below the class, since that of an invocation alone does not say of what. */
    String displayName() {
        return path.subList(Math.min(owner + 1, path.size() - 1), path.size()).stream()
                .map(TestIdentifier::getDisplayName)
                .collect(Collectors.joining(" / "));
    }

    String selector() {
        String declared = classOf(path.get(owner));
        String outermost = path.stream()
                .map(TestPath::classOf)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("");
        if (declared == null || engine > 0 || !declared.equals(className())) {
            return outermost;
        }
        return path.stream()
                .map(TestPath::methodOf)
                .filter(Objects::nonNull)
                .findFirst()
                .map(method -> declared + "#" + method.getMethodName()
                        + (isJupiter() || path.size() - owner <= 2 ? "" : "[*]"))
                .orElse(declared);
    }

    private boolean isJupiter() {
        return segment(path.get(engine)).getValue().equals(JUPITER);
    }

    private static boolean isInvocation(TestIdentifier node) {
        return segment(node).getType().endsWith("-template-invocation");
    }

    private static UniqueId.Segment segment(TestIdentifier node) {
        return node.getUniqueIdObject().getLastSegment();
    }

    /** A dynamic test may name any source, which says nothing about where it ran. */
    private static @Nullable String classOf(TestIdentifier node) {
        return node.getSource().orElse(null) instanceof ClassSource source
                        && !segment(node).getType().startsWith("dynamic-")
                ? source.getClassName()
                : null;
    }

    private static @Nullable MethodSource methodOf(TestIdentifier node) {
        return node.getSource().orElse(null) instanceof MethodSource source ? source : null;
    }
}
