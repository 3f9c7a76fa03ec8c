package com.acme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thinking.runtime.CurrentRuntime;
import dev.thinking.runtime.RuntimeMode;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.boot.logging.log4j2.Log4J2LoggingSystem;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.util.ClassUtils;

@SpringBootTest
class ApplicationTests {

    @Test
    void log4j2DoesTheLogging(@Autowired LoggingSystem logging) {
        assertInstanceOf(Log4J2LoggingSystem.class, logging);
        assertFalse(ClassUtils.isPresent("ch.qos.logback.core.Appender", null));
    }

    @Test
    void detectedFacetLoadsItsProfile(@Autowired CurrentRuntime runtime, @Value("${sampling.rate}") int rate) {
        assertEquals(RuntimeMode.TEST, runtime.mode());
        assertTrue(runtime.hasFacet("profiling"));
        assertEquals(100, rate);
    }
}
