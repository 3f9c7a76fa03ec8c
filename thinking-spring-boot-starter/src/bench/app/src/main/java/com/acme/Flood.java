package com.acme;

import java.util.ArrayList;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Logs a number of events, shared among threads. */
record Flood(int events, int threads) {

    private static final Logger log = LoggerFactory.getLogger(Flood.class);

    /** Returns the nanoseconds taken. */
    long run(String phase) throws InterruptedException {
        List<Thread> workers = new ArrayList<>();
        for (int i = 0; i < threads; i++) {
            workers.add(new Thread(() -> {
                for (int event = 0; event < events / threads; event++) {
                    log.info("{} event {}", phase, event);
                }
            }));
        }
        long start = System.nanoTime();
        workers.forEach(Thread::start);
        for (Thread worker : workers) {
            worker.join();
        }
        return System.nanoTime() - start;
    }
}
