package com.acme;

import org.springframework.test.context.bean.override.mockito.MockitoBean;

@MockitoBean(types = Service0.class)
class MockedShopTests extends ShopTests {}
