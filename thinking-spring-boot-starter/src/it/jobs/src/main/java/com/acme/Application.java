package com.acme;

import dev.thinking.executor.PersistentExecutor;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.jdbc.core.simple.JdbcClient;

@SpringBootApplication
public class Application {

    public static void main(String[] args) {
        try (var context = SpringApplication.run(Application.class, args)) {
            context.getBean(PersistentExecutor.class).run("import", Library.class);
            System.out.println(context.getBean(JdbcClient.class)
                    .sql("select title from book order by id")
                    .query(String.class)
                    .list());
        }
    }
}
