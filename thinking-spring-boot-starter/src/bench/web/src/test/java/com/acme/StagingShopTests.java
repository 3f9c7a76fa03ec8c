package com.acme;

import org.springframework.test.context.ActiveProfiles;

@ActiveProfiles("staging")
class StagingShopTests extends ShopTests {}
