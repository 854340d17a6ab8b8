package org.karez.builder.recipe;

import org.karez.model.problem.Fault;

/** What can be wrong with a recipe. */
public enum RecipeFault implements Fault {
    NO_PIPES,
    NO_SUITABLE_LAYER,
    WHICH_LAYER,
    NO_SUCH_PROPERTY,
    NO_SUCH_COLUMN,
    BAD_NUMBER,
    BAD_CHOICE,
    BAD_UNIT,
    BAD_ROUGHNESS_ROW,
    NO_ROUGHNESS_ROWS,
    NO_CONSUMPTION,
    BAD_SETTING,
    NO_SUCH_SOURCE,
    DAMAGED;

    @Override
    public int code() {
        return 0;
    }
}
