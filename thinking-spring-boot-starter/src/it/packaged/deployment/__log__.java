import com.acme.Application;
import dev.thinking.logging.LoggingConfig;
import org.springframework.util.StringUtils;

class __log__ {

    void configure(LoggingConfig logging) {
        logging.format(StringUtils.capitalize(Application.name()) + " %level %msg%n");
    }
}
