package dev.thinking.logging.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.FileAppender;
import ch.qos.logback.core.read.ListAppender;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.logging.LogLevel;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.util.unit.DataSize;

class LoggingSetupTests extends LoggingFixture {

    private static final String BOOT_FORMAT = "\\d{4}-\\S+ +INFO \\d+ --- \\[ *main] com.acme.Job +: hello";

    @Test
    void bootFormatGoesToStderrAndTheSessionFile() throws IOException {
        run();
        log.info("hello");

        assertThat(out()).isEmpty();
        assertThat(err()).singleElement().asString().matches(BOOT_FORMAT);
        assertThat(session()).singleElement().asString().matches(BOOT_FORMAT);
    }

    @Test
    void consoleIsWhateverTheStreamIsAtTheEvent() {
        run();
        ByteArrayOutputStream swapped = new ByteArrayOutputStream();
        System.setErr(new PrintStream(swapped));
        log.info("hello");

        assertThat(swapped.toString()).contains("hello");
        assertThat(err()).isEmpty();
    }

    @Test
    void testModeWritesNoSessionFileUnlessSwitchedOn() throws IOException {
        application.testMode = true;
        run("--thinking.logging.directory=logs");
        assertThat(root).isEmptyDirectory();

        application.dunder = config -> config.handlers().session().enabled(true);
        run();
        log.info("hello");
        assertThat(session()).hasSize(1);
    }

    @Test
    void eachHandlerHasItsOwnLevelFormatAndSwitch() throws IOException {
        application.dunder = config -> {
            config.format("%level %logger %msg%n").level("com.acme", LogLevel.DEBUG);
            config.handlers().streams().get("STDERR").enabled(false);
            config.handlers().streams().get("STDOUT").enabled(true);
            config.handlers().session().level(LogLevel.FATAL).format("%clr(%msg){red}%n");
            config.handlers().files().append(Path.of("a/b/errors.log"), LogLevel.ERROR);
            config.handlers().files().append(Path.of("never.log")).enabled(false);
        };
        run();
        log.debug("small");
        log.error("big");

        assertThat(err()).isEmpty();
        assertThat(out()).containsExactly("DEBUG com.acme.Job small", "ERROR com.acme.Job big");
        assertThat(session()).containsExactly("big");
        assertThat(Files.readAllLines(root.resolve("a/b/errors.log"))).containsExactly("ERROR com.acme.Job big");
        assertThat(root.resolve("never.log")).doesNotExist();
    }

    @Test
    void thinkingPropertiesOutrankTheDunder() throws IOException {
        application.dunder =
                config -> config.handlers().session().enabled(false).directory(Path.of("elsewhere"));
        run("--thinking.logging.console=stdout", "--thinking.logging.directory=logs");
        log.info("hello");

        assertThat(err()).isEmpty();
        assertThat(out()).hasSize(1);
        assertThat(session()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--thinking.logging.console=off", "--logging.console.enabled=false"})
    void everythingCanBeSwitchedOff(String console) {
        run(console, "--thinking.logging.directory=off");
        log.error("hello");

        assertThat(err()).isEmpty();
        assertThat(out()).isEmpty();
        assertThat(root).isEmptyDirectory();
    }

    @Test
    void propertiesOutrankTheDunderWhichOutranksTheDebugFacet() {
        application.debugPackages = List.of("facet", "dunder", "property", "grouped", "");
        application.dunder = config -> List.of("dunder", "property", "grouped", "org.hibernate.SQL", "root")
                .forEach(name -> config.level(name, LogLevel.WARN));
        run(
                "--logging.level.property=error",
                "--logging.group.mine=grouped,other",
                "--logging.level.mine=error",
                "--logging.level.sql=error",
                "--logging.level.root=error");

        assertThat(List.of("facet", "dunder", "property", "grouped", "org.hibernate.SQL", "ROOT"))
                .map(name -> logback.getLogger(name).getLevel().toString())
                .containsExactly("DEBUG", "WARN", "ERROR", "ERROR", "ERROR", "ERROR");
    }

    @Test
    void levelsOfAnEarlierEnvironmentAreTakenBack() {
        application.debugPackages = List.of("com.acme", "kept");
        run();
        assertThat(log.isDebugEnabled()).isTrue();

        application.debugPackages = List.of();
        run("--logging.level.kept=debug");
        assertThat(log.isDebugEnabled()).isFalse();
        assertThat(logback.getLogger("kept").isDebugEnabled()).isTrue();
    }

    @Test
    void patternPropertiesOutrankTheDunder() throws IOException {
        application.dunder = config -> {
            config.format("general %msg%n");
            config.handlers().get("STDERR").format("own %msg%n");
            config.handlers().files().append(Path.of("added.log")).format("added %msg%n");
        };
        run("--logging.pattern.console=console ${PID} %msg%n", "--logging.pattern.file=file %msg%n");
        log.info("hello");

        assertThat(err()).containsExactly("console " + ProcessHandle.current().pid() + " hello");
        assertThat(session()).containsExactly("file hello");
        assertThat(root.resolve("added.log")).hasContent("added hello");
    }

    @Test
    void partsOfBootsPatternStillApply() throws IOException {
        run("--logging.pattern.dateformat=yyyy", "--spring.application.name=calc");
        log.info("hello");

        assertThat(List.of(err().get(0), session().get(0))).allMatch(line -> line.matches("\\d{4} .*\\[calc].*"));
    }

    @Test
    void structuredLoggingOutranksATextPattern() throws IOException {
        application.dunder = config -> config.format("%msg%n");
        run("--logging.structured.format.console=ecs", "--logging.structured.format.file=logstash");
        log.info("hello");

        assertThat(err()).singleElement().asString().contains("\"message\":\"hello\"", "\"ecs\"");
        assertThat(session()).singleElement().asString().contains("\"message\":\"hello\"", "\"level_value\"");
    }

    @Test
    void thresholdAndCharsetPropertiesApply() throws IOException {
        application.dunder =
                config -> config.format("%msg").handlers().get("STDERR").level(LogLevel.TRACE);
        run("--logging.threshold.console=false", "--logging.threshold.file=warn", "--logging.charset.file=UTF-16BE");
        log.info("small");
        log.warn("żółw");

        assertThat(err()).isEmpty();
        assertThat(list(root.resolve("logs")).get(0)).hasBinaryContent("żółw".getBytes(StandardCharsets.UTF_16BE));
    }

    @Test
    void sessionFileStepsAsideForBootsLogFile() {
        application.dunder = config -> config.handlers().files().append(Path.of("added.log"));
        run("--logging.file.name=" + root.resolve("boot.log"));
        log.info("hello");

        assertThat(root.resolve("logs")).doesNotExist();
        assertThat(root.resolve("boot.log")).content().containsOnlyOnce("hello");
        assertThat(root.resolve("added.log")).content().containsOnlyOnce("hello");
        assertThat(err()).hasSize(1);
    }

    @Test
    void defaultsStepAsideForALogbackFileAndTheDunderAddsToIt() throws IOException {
        application.dunder = config -> config.handlers().files().append(Path.of("added.log"));
        run("--logging.config=" + logbackFile("", "own"));
        log.info("hello");

        assertThat(out()).containsExactly("own hello");
        assertThat(err()).isEmpty();
        assertThat(root.resolve("logs")).doesNotExist();
        assertThat(Files.readAllLines(root.resolve("added.log")))
                .singleElement()
                .asString()
                .matches(BOOT_FORMAT);
    }

    @Test
    void builtInHandlerThatIsSwitchedOnJoinsALogbackFile() throws IOException {
        application.dunder = config -> config.handlers().session().enabled(true);
        run("--logging.config=" + logbackFile("", "own"), "--thinking.logging.console=stderr");
        log.info("hello");

        assertThat(List.of(out(), err(), session())).allMatch(lines -> lines.size() == 1);
    }

    @Test
    void unwritableDirectoryGivesOneWarning() throws IOException {
        // Unlike permissions, a file in the way also stops root.
        Files.createFile(root.resolve("logs"));
        run();
        run();
        log.info("hello");

        assertThat(err()).hasSize(2);
        assertThat(err().get(0)).contains("WARN", root.resolve("logs").toString(), "thinking.logging.directory");
    }

    @Test
    void rawAppendersAreStartedFilteredAndFormatted() {
        ListAppender<ILoggingEvent> list = new ListAppender<>();
        list.setName("list");
        FileAppender<ILoggingEvent> file = new FileAppender<>();
        file.setFile(root.resolve("raw.log").toString());
        application.dunder = config -> {
            config.handlers().raw().append(list, LogLevel.WARN);
            config.handlers().raw().append("file", file, LogLevel.WARN).format("raw %msg%n");
            config.handlers().raw().append("broken", new FileAppender<ILoggingEvent>());
        };
        run().close();
        run();
        run();
        log.info("small");
        log.warn("big");

        assertThat(list.list)
                .map(ILoggingEvent::getMessage)
                .containsOnlyOnce("big")
                .doesNotContain("small");
        assertThat(list.getCopyOfAttachedFiltersList()).hasSize(1);
        assertThat(root.resolve("raw.log"))
                .content()
                .containsOnlyOnce("raw big")
                .doesNotContain("small");
        assertThat(err()).anyMatch(line -> line.contains("'broken' is off"));
    }

    @Test
    void fileRotatesBySizeAndKeepsItsCount() throws IOException {
        application.dunder = config -> config.handlers()
                .files()
                .append(Path.of("r/100% (a).log"))
                .format("%msg")
                .rotate(DataSize.ofBytes(2), 2);
        run();
        "abcdefg".chars().forEach(letter -> log.info(Character.toString(letter)));

        assertThat(list(root.resolve("r"))).map(Files::readString).containsExactly("g", "ef", "cd");
    }

    @ParameterizedTest
    @ValueSource(strings = {"%nonsense", "%clr(%msg", "%d{", "${unclosed"})
    void badFormatIsAnErrorThatLeavesTheHandlersAlone(String format) {
        ConfigurableEnvironment environment = run().getEnvironment();
        application.dunder = config -> config.handlers().session().format(format);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> application.apply(environment))
                .withMessageContainingAll(format, "SESSION");
        log.info("hello");
        assertThat(err()).filteredOn(line -> line.matches(BOOT_FORMAT)).hasSize(1);
    }

    @Test
    void twoHandlersForOneFileAreAnError() {
        application.dunder = config -> {
            config.handlers().files().append(Path.of("a.log"));
            config.handlers().files().append(Path.of("./a.log"));
        };

        assertThatIllegalArgumentException().isThrownBy(this::run).withMessageContaining("both write to");
    }

    @Test
    void handlerSurvivesAFailedWriteAndAStreamThatLogs() {
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        OutputStream moody = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                log.info("!");
                if (value == 'x') {
                    throw new IOException("No space left on device");
                }
                written.write(value);
            }
        };
        application.dunder =
                config -> config.handlers().streams().append("moody", moody).format("%msg");
        run();
        List.of("a", "x", "x", "b").forEach(log::info);

        assertThat(written).hasToString("ab");
        assertThat(out.toString() + err).containsOnlyOnce("'moody' cannot write");
    }

    @Test
    void interruptedThreadDoesNotCloseTheSessionFile() throws IOException {
        application.dunder =
                config -> config.format("%msg%n").handlers().session().maxFileSize(DataSize.ofBytes(4));
        run();
        Thread.currentThread().interrupt();
        try {
            List.of("a", "b", "c", "d").forEach(log::info);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }

        assertThat(list(root.resolve("logs"))).flatMap(Files::readAllLines).containsExactly("a", "b", "c", "d");
    }
}
