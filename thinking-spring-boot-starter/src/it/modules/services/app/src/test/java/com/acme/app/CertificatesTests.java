package com.acme.app;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.acme.api.Student;
import org.junit.jupiter.api.Test;

class CertificatesTests {

    @Test
    void namesTheGrade() {
        assertEquals("A: distinction", new Certificates().of(new Student("A", 95)));
    }
}
