package com.acme;

import dev.thinking.executor.PersistentExecutor;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

@SpringBootApplication
public class Application {

    public static void main(String[] args) {
        SpringApplication.run(Application.class, args)
                .getBean(PersistentExecutor.class)
                .run("survey", Survey.class);
    }
}
