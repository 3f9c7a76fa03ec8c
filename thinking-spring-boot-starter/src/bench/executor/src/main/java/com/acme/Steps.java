package com.acme;

import dev.thinking.executor.PersistentExecutor;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.util.Assert;

/** Prints the nanoseconds that a step of one insert takes. The arguments are the database and the side. */
@SpringBootApplication
public class Steps {

    static final int STEPS_PER_JOB = 200;
    static final String INSERT = "insert into item values (?)";

    public static void main(String[] args) throws Exception {
        switch (args[0]) {
            case "PostgreSQL" -> {
                try (EmbeddedPostgres server = postgres()) {
                    run(
                            args,
                            "--spring.datasource.url=jdbc:postgresql://127.0.0.1:" + server.getPort()
                                    + "/postgres?user=postgres");
                }
            }
            case "unsynced" -> {
                Files.createDirectories(Path.of("thinking-data"));
                run(args, "--spring.datasource.url=jdbc:sqlite:thinking-data/main.db?journal_mode=WAL&synchronous=OFF");
            }
            default -> run(args);
        }
    }

    /** Zonky's defaults give up durability, so it is switched back on. */
    private static EmbeddedPostgres postgres() throws IOException {
        int port;
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = socket.getLocalPort();
        }
        return EmbeddedPostgres.builder()
                .setPort(port)
                .setServerConfig("listen_addresses", "127.0.0.1")
                .setServerConfig("fsync", "on")
                .setServerConfig("synchronous_commit", "on")
                .start();
    }

    private static void run(String[] args, String... settings) throws Exception {
        try (var context = SpringApplication.run(Steps.class, settings)) {
            if (args[1].equals("resume")) {
                resume(context.getBean(PersistentExecutor.class), Integer.parseInt(args[2]));
                return;
            }
            JdbcTemplate jdbc = context.getBean(JdbcTemplate.class);
            boolean sqlite = args[0].equals("SQLite");
            String durability = jdbc.queryForObject(sqlite ? "pragma synchronous" : "show fsync", String.class);
            Assert.state(durability.matches("2|on"), "Commits are not durable");
            jdbc.execute("create table item (id integer)");
            try (Side side = Side.named(args[1], context, sqlite)) {
                repeat(side, "warm-up", Duration.ofMillis(2500));
                jdbc.update("delete from item");
                long start = System.nanoTime();
                int steps = repeat(side, "measured", Duration.ofMillis(1500));
                long nanos = System.nanoTime() - start;
                Assert.state(
                        jdbc.queryForObject("select count(*) from item", Integer.class) == steps, "Rows are missing");
                System.out.println("nanos=" + nanos / steps);
            }
        }
    }

    private static int repeat(Side side, String name, Duration time) throws Exception {
        long end = System.nanoTime() + time.toNanos();
        int jobs = 0;
        do {
            side.runJob(name + "-" + jobs++);
        } while (System.nanoTime() < end);
        return jobs * STEPS_PER_JOB;
    }

    private static void resume(PersistentExecutor executor, int steps) {
        AtomicInteger ran = new AtomicInteger();
        executor.run("warm-up", tasks -> tasks.step("one", Integer.class, () -> 1));
        long start = System.nanoTime();
        executor.run("long", tasks -> {
            for (int i = 0; i < steps; i++) {
                Assert.state(tasks.step("step-" + i, Integer.class, ran::getAndIncrement) == i, "A result is wrong");
            }
        });
        System.out.println("ran=" + ran + " nanos=" + (System.nanoTime() - start));
    }
}
