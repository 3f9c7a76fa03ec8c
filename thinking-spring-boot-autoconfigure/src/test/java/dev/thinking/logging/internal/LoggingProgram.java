package dev.thinking.logging.internal;

import jakarta.annotation.PreDestroy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.boot.logging.LogLevel;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.util.unit.DataSize;

/** The program that {@link LoggingProcessTests} runs. It says "ready" and then waits for its input to end. */
class LoggingProgram {

    @PreDestroy
    void close() throws InterruptedException {
        // Long enough for any shutdown hook that runs beside Spring's to have closed the file.
        Thread.sleep(200);
        LogFactory.getLog("com.acme.Job").info("last words");
    }

    public static void main(String[] arguments) throws IOException {
        List<String> options = List.of(arguments);
        LoggingApplication application = new LoggingApplication(Path.of(""));
        application.debugPackages = List.of("com.acme");
        application.dunder = config -> {
            config.level("org.acme", LogLevel.DEBUG).handlers().session().maxTotalSize(DataSize.ofKilobytes(4));
            config.handlers().files().append(Path.of("errors.log"), LogLevel.ERROR);
            config.handlers().forEach(handler -> handler.format("%msg%n"));
            config.handlers().raw().ids();
        };
        if (options.contains("plain-first")) {
            application.runWithoutBoot(new StandardEnvironment());
        }
        application.run(LoggingProgram.class);
        Log log = LogFactory.getLog("com.acme.Job");
        log.debug("by the facet");
        LogFactory.getLog("org.acme.Job").debug("by the dunder");
        if (options.contains("read-own-log")) {
            for (String name : Path.of("logs")
                    .toFile()
                    .list((directory, name) ->
                            name.contains("_" + ProcessHandle.current().pid()))) {
                Files.readString(Path.of("logs", name));
            }
        }
        for (int i = 0; options.contains("flood") && i < 200; i++) {
            log.info("x".repeat(99));
        }
        System.out.println("ready");
        System.in.readAllBytes();
    }
}
