package com.acme;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.autoconfigure.condition.ConditionEvaluationReport;
import org.springframework.context.ConfigurableApplicationContext;

/** Starts, and writes down all that a dependency could have changed. */
@SpringBootApplication
public class Application {

    public static void main(String[] args) throws IOException {
        Set<String> facts = new TreeSet<>();
        try (ConfigurableApplicationContext context = SpringApplication.run(Application.class, args)) {
            context.getBeanFactory().getBeanNamesIterator().forEachRemaining(name -> facts.add("bean " + name));
            facts.add("database " + context.getType("dataSource").getName());
            ConditionEvaluationReport.get(context.getBeanFactory())
                    .getConditionAndOutcomesBySource()
                    .forEach((source, outcomes) -> {
                        if (outcomes.isFullMatch()) {
                            facts.add("condition " + source);
                        }
                    });
            for (String profile : context.getEnvironment().getActiveProfiles()) {
                facts.add("profile " + profile);
            }
            context.getEnvironment().getPropertySources().forEach(source -> facts.add("source " + source.getName()));
            System.getProperties().keySet().forEach(name -> facts.add("property " + name));
            Thread.getAllStackTraces().keySet().stream()
                    .filter(thread -> !thread.isDaemon())
                    .forEach(thread -> facts.add("thread " + thread.getName()));
        }
        Files.write(Path.of("facts.txt"), facts);
    }
}
