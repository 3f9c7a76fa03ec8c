package com.acme;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

@Entity
public class Book {

    @Id
    private String title;

    private int cents;

    protected Book() {}

    Book(String title, int cents) {
        this.title = title;
        this.cents = cents;
    }

    public String getTitle() {
        return title;
    }

    public int getCents() {
        return cents;
    }
}
