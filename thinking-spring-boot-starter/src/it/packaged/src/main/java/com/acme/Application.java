package com.acme;

import dev.thinking.modules.Modules;
import dev.thinking.runtime.CurrentRuntime;
import org.slf4j.LoggerFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

@SpringBootApplication
public class Application {

    public static String name() {
        return "acme";
    }

    public static void main(String[] args) {
        var context = SpringApplication.run(Application.class, args);
        LoggerFactory.getLogger(Application.class).info("at work");
        System.err.println(Modules.current().loadPackage("com.acme"));
        System.err.println(Modules.current().listPackage("dev.thinking.container"));
        System.err.println("root: " + Modules.current().projectRoot().getFileName());
        context.getBeanProvider(CurrentRuntime.class).ifAvailable(runtime -> System.out.print(runtime.mode() + ": "));
        System.out.println(context.getEnvironment().getProperty("greeting", "hello"));
    }
}
