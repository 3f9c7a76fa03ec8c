package dev.thinking.logging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.entry;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import java.io.OutputStream;
import java.nio.file.Path;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.springframework.boot.logging.LogLevel;
import org.springframework.util.unit.DataSize;

class LoggingConfigTests {

    private final LoggingConfig config = new LoggingConfig();

    private final Handlers handlers = config.handlers();

    @Test
    void startsWithTheBuiltInHandlers() {
        assertThat(handlers.ids()).containsExactly("STDERR", "STDOUT", "SESSION");
        assertThat(handlers).extracting(handler -> handler.enabled()).containsExactly(true, false, true);
        assertThat(handlers.session().maxTotalSize()).isEqualTo(DataSize.ofGigabytes(1));
    }

    @Test
    void eachViewShowsItsKind() {
        handlers.files().append(Path.of("logs", "errors.log"), LogLevel.ERROR);
        handlers.streams().append("audit", OutputStream.nullOutputStream(), LogLevel.WARN);
        handlers.raw().append("list", new ListAppender<ILoggingEvent>());

        assertThat(handlers.files().get("logs/errors.log").level()).isEqualTo(LogLevel.ERROR);
        assertThat(handlers.streams().ids()).containsExactly("STDERR", "STDOUT", "audit");
        assertThat(handlers.raw().ids()).containsExactly("list");
    }

    @Test
    void rootLoggerHasOneName() {
        config.level(LogLevel.WARN).level("root", LogLevel.ERROR);

        assertThat(config.levels()).containsExactly(entry("ROOT", LogLevel.ERROR));
    }

    @Test
    void badInputNamesCauseAndFix() {
        FileHandler file = new FileHandler(Path.of("a.log"));
        ListAppender<ILoggingEvent> list = new ListAppender<>();

        assertRefused(() -> config.format(" "), "format is blank");
        assertRefused(() -> config.level("", LogLevel.INFO), "name is blank");
        assertRefused(() -> config.level("a", null), "Pass a LogLevel");
        assertRefused(() -> handlers.streams().get("stderr"), "Use one of [STDERR, STDOUT]");
        assertRefused(() -> handlers.files().append("a.log"), "(Path, LogLevel)");
        assertRefused(() -> handlers.files().append(Path.of("")), "names no file");
        assertRefused(() -> handlers.files().append("SESSION", Path.of("a.log")), "is taken");
        assertRefused(() -> file.rotate(DataSize.ofBytes(0), 1), "positive");
        assertRefused(() -> file.rotate(DataSize.ofBytes(1), 0), "1 to 1000");
        assertRefused(() -> file.rotate(DataSize.ofBytes(1), 1001), "1 to 1000");
        assertRefused(() -> file.level(null), "level is null");
        assertRefused(() -> new FileHandler(" ", Path.of("a.log")), "id is blank");
        assertRefused(() -> new StreamHandler("a", null), "stream is null");
        assertRefused(() -> new RawHandler("a", null), "appender is null");
        assertRefused(() -> handlers.session().directory(null), "directory is null");
        assertRefused(() -> handlers.session().maxTotalSize(DataSize.ofBytes(-1)), "positive");
        assertRefused(() -> handlers.raw().append(list), "has no name");
        assertRefused(() -> new RawHandler("list", list).format("%msg"), "'list' takes no format");
    }

    private static void assertRefused(ThrowingCallable call, String message) {
        assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(message);
    }
}
