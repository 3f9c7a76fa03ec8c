package com.example.calculator;

import dev.thinking.runtime.FacetCondition;
import dev.thinking.runtime.Facets;

class __project__ {

    /** With {@code PRECISE} in the environment, Boot loads {@code application-precise.properties}. */
    void configure(Facets facets) {
        facets.register("precise", FacetCondition.envPresent("PRECISE"));
    }
}
