package org.karez.model.check;

import org.karez.model.problem.ModelCheck;

/** One of Karez's own checks. */
interface Check extends ModelCheck {

    /** Whether nothing that it finds keeps a model from running. */
    default boolean onlyWarns() {
        return false;
    }
}
