package com.example.calculator;

import dev.thinking.logging.LoggingConfig;
import dev.thinking.runtime.CurrentRuntime;
import org.springframework.boot.logging.LogLevel;
import org.springframework.core.env.Environment;

class __log__ {

    /** The console is quiet unless {@code DEBUG=1}. The session file in {@code logs/} has every calculation. */
    void configure(LoggingConfig logging, CurrentRuntime runtime, Environment environment) {
        logging.handlers()
                .streams()
                .get("STDERR")
                .format("%level %logger{0}: %msg%n")
                .level(runtime.hasFacet("debug") ? LogLevel.DEBUG : LogLevel.WARN);
        if (environment.containsProperty("calculator.batch")) {
            // A batch shows its progress instead of each calculation.
            logging.handlers().streams().get("STDERR").level(LogLevel.INFO);
            logging.level("com.example", LogLevel.WARN);
        }
    }
}
