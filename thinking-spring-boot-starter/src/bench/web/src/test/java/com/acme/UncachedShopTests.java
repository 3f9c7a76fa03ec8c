package com.acme;

import org.springframework.test.context.TestPropertySource;

@TestPropertySource(properties = "spring.thymeleaf.cache=false")
class UncachedShopTests extends ShopTests {}
