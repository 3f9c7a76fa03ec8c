package dev.thinking.logging.internal;

import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.core.pattern.DynamicConverter;
import java.util.Set;
import java.util.function.Supplier;
import org.springframework.boot.logging.logback.ColorConverter;
import org.springframework.boot.logging.logback.CorrelationIdConverter;
import org.springframework.boot.logging.logback.EnclosedInSquareBracketsConverter;
import org.springframework.boot.logging.logback.ExtendedWhitespaceThrowableProxyConverter;
import org.springframework.boot.logging.logback.WhitespaceThrowableProxyConverter;

/** Boot's format and conversion words, which a context that was configured from a user's file may lack. */
final class BootPatterns {

    static final String PLAIN = "%d{${LOG_DATEFORMAT_PATTERN:-yyyy-MM-dd'T'HH:mm:ss.SSSXXX}} "
            + "${LOG_LEVEL_PATTERN:-%5p} ${PID:-} --- %esb(){APPLICATION_NAME}%esb{APPLICATION_GROUP}[%t] "
            + "${LOG_CORRELATION_PATTERN:-}%-40.40logger{39} : %m%n${LOG_EXCEPTION_CONVERSION_WORD:-%wEx}";

    private BootPatterns() {}

    static void addMissingWords(PatternLayout layout) {
        Set<String> known = layout.getEffectiveConverterMap().keySet();
        add(layout, known, "clr", ColorConverter::new);
        add(layout, known, "correlationId", CorrelationIdConverter::new);
        add(layout, known, "esb", EnclosedInSquareBracketsConverter::new);
        add(layout, known, "wex", WhitespaceThrowableProxyConverter::new);
        add(layout, known, "wEx", ExtendedWhitespaceThrowableProxyConverter::new);
    }

    @SuppressWarnings("rawtypes") // Logback's map has the raw type.
    private static void add(
            PatternLayout layout, Set<String> known, String word, Supplier<DynamicConverter> converter) {
        if (!known.contains(word)) {
            layout.getInstanceConverterMap().put(word, converter);
        }
    }
}
