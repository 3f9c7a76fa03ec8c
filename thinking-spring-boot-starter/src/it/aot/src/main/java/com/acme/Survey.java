package com.acme;

import dev.thinking.executor.ResultOf;
import dev.thinking.executor.Step;
import java.util.List;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

@Component
class Survey {

    @Step
    List<Point> measure() {
        return List.of(new Point(1, 2));
    }

    @Step
    void announce(@Value("${greeting:hello}") String greeting, @ResultOf("measure") List<Point> points) {
        System.out.println(greeting + " " + points);
    }

    record Point(int x, int y) {}
}
