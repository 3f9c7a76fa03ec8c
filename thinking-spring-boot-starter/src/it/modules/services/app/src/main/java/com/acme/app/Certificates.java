package com.acme.app;

import com.acme.Grades;
import com.acme.api.Student;

public class Certificates {

    public String of(Student student) {
        return student.name() + ": " + new Grades().of(student.score());
    }
}
