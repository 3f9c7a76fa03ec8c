package dev.thinking.testing.environment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.springframework.context.Lifecycle;
import org.springframework.context.support.GenericApplicationContext;

class TestEnvironmentTests {

    private final List<String> events = new CopyOnWriteArrayList<>();

    @Test
    void startsInDependencyOrderAndStopsInReverseBetweenItsHooks() {
        TestEnvironment started = TestEnvironment.start(environment -> {
            environment.driver("client", noting("client")).dependsOn("server");
            environment.driver("db", noting("db"));
            environment.driver("server", noting("server")).dependsOn("db");
            hooks(environment);
        });
        events.add("use");
        started.close();
        started.close();

        assertThat(String.join(", ", events))
                .isEqualTo(
                        "beforeStart, +db, +server, +client, afterStart, use, beforeStop, -client, -server, -db, afterStop");
    }

    @Test
    void everyDependencyHoldsInRandomGraphs() {
        Random random = new Random(7);
        for (int round = 0; round < 20; round++) {
            events.clear();
            List<Integer> numbers =
                    new ArrayList<>(IntStream.range(0, 8).boxed().toList());
            Collections.shuffle(numbers, random);
            List<List<String>> edges = new ArrayList<>();
            TestEnvironment.start(environment -> numbers.forEach(number -> {
                        var declaration = environment.driver("d" + number, noting("d" + number));
                        IntStream.range(0, number)
                                .filter(i -> random.nextInt(3) == 0)
                                .forEach(i -> {
                                    declaration.dependsOn("d" + i);
                                    edges.add(List.of("d" + i, "d" + number));
                                });
                    }))
                    .close();

            assertThat(events).hasSize(16).doesNotHaveDuplicates();
            edges.forEach(edge -> assertThat(events)
                    .containsSubsequence("+" + edge.get(0), "+" + edge.get(1), "-" + edge.get(1), "-" + edge.get(0)));
        }
    }

    @Test
    void aDriverWaitsOnlyForWhatItDependsOn() {
        CyclicBarrier all = new CyclicBarrier(3);
        try (TestEnvironment started = TestEnvironment.start(environment -> {
            environment.driver("first", noting("first"));
            environment
                    .driver("a", context -> context.publish("place", all.await()))
                    .dependsOn("first");
            environment.driver("b", context -> context.publish("place", all.await()));
            environment.driver("c", context -> context.publish("place", all.await()));
        })) {
            assertThat(started.values().values()).containsExactlyInAnyOrder("0", "1", "2");
        }
    }

    @Test
    void showsACycleBeforeAnythingRuns() {
        assertThatStart(environment -> {
                    hooks(environment);
                    environment.driver("outside", noting("outside")).dependsOn("a");
                    environment.driver("a", noting("a")).dependsOn("b");
                    environment.driver("b", noting("b")).dependsOn("a");
                })
                .hasMessageEndingWith("in a cycle: a -> b -> a");
        assertThat(events).isEmpty();
    }

    @Test
    void namesWhatIsWrongWithADefinition() {
        Driver driver = noting("a");
        assertThatStart(environment -> environment.driver("a", driver).dependsOn("bd"))
                .hasMessageEndingWith("Driver 'a' depends on 'bd', which is not declared. The drivers are [a]");
        assertThatStart(environment -> environment.driver("a.b", driver))
                .hasMessageContaining("'a.b' cannot name a driver");
        assertThatStart(environment -> environment.value("user", "x")).hasMessageContaining("such as shop.user");
        assertThatStart(environment -> List.of("a", "a").forEach(name -> environment.driver(name, noting(name))))
                .hasMessageEndingWith("Two drivers are named 'a'");
        assertThatStart(environment -> List.of("a", "b").forEach(name -> environment.driver(name, driver)))
                .hasMessageContaining("'a' and 'b' are the same object");
    }

    @Test
    void aFailedStartStopsWhatHasBegunAndShowsTheLog() {
        assertThatStart(environment -> {
                    environment.driver("db", noting("db"));
                    environment
                            .driver("server", noting("server", context -> {
                                context.log().println("no licence");
                                throw new AssertionError("broken");
                            }))
                            .dependsOn("db");
                    environment.driver("client", noting("client")).dependsOn("server");
                    hooks(environment);
                })
                .hasMessageContainingAll("Driver 'server' did not start", "broken", "no licence")
                .hasCauseInstanceOf(AssertionError.class);

        assertThat(String.join(", ", events))
                .isEqualTo("beforeStart, +db, +server, -server, -db, afterStop, onError broken");
    }

    @Test
    void aFailedHookFailsTheStart() {
        EnvironmentConfig.Hook failing = context -> Integer.parseInt("x");
        assertThatStart(environment -> environment.beforeStart(failing).driver("a", noting("a")))
                .hasMessageContainingAll("beforeStart hook", "NumberFormatException");
        assertThatStart(environment -> environment.afterStart(failing).driver("b", noting("b")))
                .hasMessageContaining("afterStart hook");

        assertThat(events).containsExactly("+b", "-b");
    }

    @Test
    void aFailedStopKeepsNoOtherFromStopping() {
        TestEnvironment started = TestEnvironment.start(environment -> {
            environment.driver("db", noting("db"));
            environment
                    .driver("client", Driver.closing(context -> () -> {
                        throw new IOException("stuck");
                    }))
                    .dependsOn("db");
            hooks(environment.afterStop(context -> context.get("no.such")));
        });

        assertThatThrownBy(started::close)
                .hasMessage("Driver 'client' did not stop: stuck")
                .satisfies(thrown -> assertThat(thrown.getSuppressed())
                        .singleElement()
                        .asString()
                        .contains("${no.such}"));
        assertThat(events).endsWith("-db", "afterStop", "onError stuck");
    }

    @Test
    void whatAStartMakesAfterItsTimeOutIsStillClosed() {
        Semaphore late = new Semaphore(0);
        assertThatStart(environment -> environment
                        .driver("slow", Driver.closing(context -> {
                            late.acquireUninterruptibly();
                            return () -> events.add("closed");
                        }))
                        .timeout("300ms"))
                .hasMessage("Driver 'slow' did not start: Its time-out of 300ms has passed");

        late.release();

        await().until(() -> events.equals(List.of("closed")));
    }

    @Test
    void anInterruptCancelsTheStart() {
        Thread caller = Thread.currentThread();
        assertThatStart(environment -> environment.driver("slow", noting("slow", context -> {
                    caller.interrupt();
                    new CountDownLatch(1).await();
                })))
                .hasMessageContaining("cancelled");

        assertThat(Thread.interrupted()).isTrue();
        assertThat(events).containsExactly("+slow", "-slow");
    }

    @Test
    void aDriverSeesInitialValuesAndAllThatItDependsOn() {
        try (TestEnvironment started = TestEnvironment.start(environment -> {
            environment.value("shop.user", "ann");
            environment.driver("db", context -> context.publish("port", 5432));
            environment.driver("proxy", noting("proxy")).dependsOn("db");
            environment
                    .driver("app", context -> context.publish("url", context.resolve("${shop.user}:${db.port}")))
                    .dependsOn("proxy");
        })) {
            assertThat(started.values())
                    .containsExactly(entry("app.url", "ann:5432"), entry("db.port", "5432"), entry("shop.user", "ann"));
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> started.get("db.prot"))
                    .withMessage("There is no value ${db.prot}. The values are [app.url, db.port, shop.user]");
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> started.logOf("bd"))
                    .withMessageContaining("[db, proxy, app]");
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> started.driver("db", String.class))
                    .withMessageContaining("not a java.lang.String");
        }
    }

    @Test
    void aMissingDependencyIsAnErrorEvenIfTheOtherWasFaster() {
        CountDownLatch published = new CountDownLatch(1);
        assertThatStart(environment -> {
                    environment.driver("db", context -> {
                        context.freePort("port");
                        published.countDown();
                    });
                    environment.driver("app", context -> {
                        published.await();
                        context.get("db.port");
                    });
                })
                .hasMessageEndingWith("Add dependsOn(\"db\")");
    }

    @Test
    void adaptsALifecycle() {
        GenericApplicationContext application = new GenericApplicationContext();
        application.refresh();
        application.stop();
        try (TestEnvironment started = TestEnvironment.start(
                environment -> environment.driver("app", Driver.lifecycle(context -> application)))) {
            assertThat(started.driver("app", Lifecycle.class)).isSameAs(application);
            assertThat(application.isRunning()).isTrue();
        }
        assertThat(application.isActive()).isFalse();
    }

    @Test
    void isHeldUntilItsThreadIsInterrupted() throws Exception {
        TestEnvironment started = TestEnvironment.start(environment -> environment.driver("db", noting("db")));
        Thread holder = new Thread(started::hold);
        holder.start();
        await().until(() -> holder.getState() == Thread.State.WAITING);
        assertThat(events).containsExactly("+db");

        holder.interrupt();
        holder.join();

        assertThat(events).containsExactly("+db", "-db");
    }

    static org.assertj.core.api.AbstractThrowableAssert<?, ?> assertThatStart(EnvironmentDefinition definition) {
        return assertThatThrownBy(() -> TestEnvironment.start(definition).close())
                .isInstanceOf(EnvironmentException.class);
    }

    private void hooks(EnvironmentConfig environment) {
        environment
                .beforeStart(context -> events.add("beforeStart"))
                .afterStart(context -> events.add("afterStart"))
                .beforeStop(context -> events.add("beforeStop"))
                .afterStop(context -> events.add("afterStop"))
                .onError((context, error) ->
                        events.add("onError " + error.getCause().getMessage()));
    }

    private Driver noting(String name) {
        return noting(name, context -> {});
    }

    private Driver noting(String name, Driver start) {
        return new Driver() {
            @Override
            public void start(DriverContext context) throws Exception {
                events.add("+" + name);
                start.start(context);
            }

            @Override
            public void stop() {
                events.add("-" + name);
            }
        };
    }
}
