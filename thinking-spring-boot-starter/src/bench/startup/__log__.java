import dev.thinking.logging.LoggingConfig;
import java.nio.file.Path;
import org.springframework.boot.logging.LogLevel;

class __log__ {
    void configure(LoggingConfig logging) {
        logging.level("com.acme.probe", LogLevel.DEBUG);
        logging.handlers().files().append(Path.of("logs/errors.log"), LogLevel.ERROR);
    }
}
