package com.acme;

import dev.thinking.runtime.FacetCondition;
import dev.thinking.runtime.Facets;

class __project__ {

    void configure(Facets facets) {
        facets.register("nightly", FacetCondition.envPresent("ACME_NIGHTLY"));
    }
}
