package com.acme;

import dev.thinking.executor.PersistentExecutor;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionSynchronizationManager;

@SpringBootApplication(proxyBeanMethods = false)
public class Application {

    public static void main(String[] args) {
        try (var context = SpringApplication.run(Application.class, args)) {
            JdbcTemplate jdbc = context.getBean(JdbcTemplate.class);
            jdbc.execute("create table if not exists visit (id)");
            context.getBean(Visits.class).add(jdbc);
            System.out.println("visits: "
                    + context.getBean(JdbcClient.class)
                            .sql("select count(*) from visit")
                            .query(Integer.class)
                            .single());
            context.getBean(PersistentExecutor.class)
                    .run("job", tasks -> tasks.step("once", () -> System.out.println("working")));
        }
    }

    @Bean
    Visits visits() {
        return new Visits();
    }

    public static class Visits {

        @Transactional
        public void add(JdbcTemplate jdbc) {
            if (TransactionSynchronizationManager.isActualTransactionActive()) {
                jdbc.update("insert into visit values (1)");
            }
        }
    }
}
