package com.acme;

import org.springframework.data.jpa.repository.JpaRepository;

interface Books extends JpaRepository<Book, String> {

    default boolean isEmpty() {
        return count() == 0;
    }
}
