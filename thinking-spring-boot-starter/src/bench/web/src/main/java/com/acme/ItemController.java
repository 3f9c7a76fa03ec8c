package com.acme;

import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.PostMapping;

@Controller
class ItemController {

    private final Items items;

    ItemController(Items items) {
        this.items = items;
    }

    @PostMapping("/items")
    String add(String name, Model model) {
        Item item = new Item();
        item.name = name;
        items.save(item);
        model.addAttribute("items", items.findTop20ByOrderByIdDesc());
        return "items";
    }
}
