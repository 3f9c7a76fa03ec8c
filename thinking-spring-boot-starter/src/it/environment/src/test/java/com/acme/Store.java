package com.acme;

import dev.thinking.testing.environment.Driver;
import dev.thinking.testing.environment.EnvironmentConfig;
import dev.thinking.testing.environment.EnvironmentContext;
import dev.thinking.testing.environment.EnvironmentDefinition;
import dev.thinking.testing.environment.ProcessDriver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

class Store implements EnvironmentDefinition {

    @Override
    public void define(EnvironmentConfig environment) {
        environment.driver("store", server().readyOnPort("${store.port}"));
        environment
                .driver("client", Driver.closing(context -> new StoreClient(context.get("store.url"))))
                .dependsOn("store");
        environment.afterStart(Store::notePid);
    }

    static ProcessDriver server() {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return ProcessDriver.command(java, "-cp", "target/classes", StoreServer.class.getName(), "${store.port}")
                .freePort("port")
                .publish("url", "http://127.0.0.1:${store.port}");
    }

    /** For the check that no process is left. */
    static void notePid(EnvironmentContext context) throws IOException {
        Path directory = Files.createDirectories(Path.of("target/pids"));
        Files.writeString(directory.resolve(context.get("store.pid")), "server");
    }
}
