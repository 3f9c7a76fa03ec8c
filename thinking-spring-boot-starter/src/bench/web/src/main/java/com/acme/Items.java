package com.acme;

import java.util.List;
import org.springframework.data.jpa.repository.JpaRepository;

public interface Items extends JpaRepository<Item, Long> {

    List<Item> findTop20ByOrderByIdDesc();
}
