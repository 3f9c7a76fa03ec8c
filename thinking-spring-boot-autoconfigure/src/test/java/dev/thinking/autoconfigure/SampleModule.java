package dev.thinking.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.springframework.util.ClassUtils;

/** A user's Maven module on disk, with the application class {@code com.acme.App}. */
final class SampleModule {

    /** On one line, so that the line numbers in messages are those of the tests' text. */
    private static final String IMPORTS = "import dev.thinking.bootstrap.*; import dev.thinking.logging.*; "
            + "import dev.thinking.runtime.*; import java.util.*; import org.springframework.core.env.*; ";

    private static final String APPLICATION = """
            @org.springframework.boot.SpringBootConfiguration(proxyBeanMethods = false)
            public class App {
                public static void main(String[] args) {
                    org.springframework.boot.SpringApplication.run(App.class, args).close();
                }

                public static CurrentRuntime bootstrap(String[] args) {
                    return dev.thinking.Thinking.bootstrap(args);
                }
            }
            """;

    final Path root;
    final Path classes;

    SampleModule(Path root) throws IOException {
        this.root = root;
        this.classes = Files.createDirectories(root.resolve("target/classes"));
        write("pom.xml", "<project/>");
        compile("com.acme.App", APPLICATION);
    }

    Path write(String path, String text) throws IOException {
        Path file = root.resolve(path);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    void resource(String name, String... lines) throws IOException {
        write("target/classes/" + name, String.join("\n", lines));
    }

    /** Writes a source dunder with these members to the module's root. */
    Path source(String name, String members) throws IOException {
        return write(name + ".java", IMPORTS + "class " + name + " { " + members + " }");
    }

    /** Compiles a dunder with these members into the module's classes. */
    void dunder(String className, String members) throws IOException {
        dunder(classes, className, members);
    }

    void dunder(Path output, String className, String members) throws IOException {
        compile(output, className, "class " + ClassUtils.getShortName(className) + " { " + members + " }");
    }

    void compile(String className, String code) throws IOException {
        compile(classes, className, code);
    }

    void compile(Path output, String className, String code) throws IOException {
        String packageName = ClassUtils.getPackageName(className);
        Path file = write(
                "src/" + className.replace('.', '/') + ".java",
                (packageName.isEmpty() ? "" : "package " + packageName + "; ") + IMPORTS + code);
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, null, errors, "-proc:none", "-cp", classPath(), "-d", output.toString(), file.toString());
        assertThat(status).as(errors.toString()).isZero();
    }

    String classPath() {
        return classes + File.pathSeparator + System.getProperty("java.class.path");
    }

    /** Returns a member that prints the text when it is offered the type. */
    static String printing(String type, String text) {
        return "void configure(%s offer) { System.out.println(\"%s\"); }".formatted(type, text);
    }
}
