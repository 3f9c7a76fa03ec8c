package com.acme;

import dev.thinking.executor.Stage;
import dev.thinking.executor.Step;
import dev.thinking.executor.Tasks;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

@Component
public class Library {

    @Step(checkpoint = true)
    @Transactional
    public void first(Books books) {
        books.save(new Book("first"));
    }

    @Stage
    public void rest(Tasks tasks, Books books, @Value("${trouble:none}") String trouble) {
        if (trouble.equals("stage") && books.count() == 1) {
            books.save(new Book("stray"));
        }
        tasks.step("second", () -> {
            books.save(new Book("second, trouble " + trouble));
            if (trouble.equals("signal")) {
                new ProcessBuilder("sh", "-c", "kill " + ProcessHandle.current().pid()).start();
                Thread.sleep(60_000);
            }
        });
    }
}
