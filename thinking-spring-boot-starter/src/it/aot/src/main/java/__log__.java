import dev.thinking.logging.LoggingConfig;
import java.nio.file.Path;

class __log__ {

    void configure(LoggingConfig logging) {
        logging.format("Acme %msg%n");
        logging.handlers().files().append(Path.of("all.log"));
    }
}
