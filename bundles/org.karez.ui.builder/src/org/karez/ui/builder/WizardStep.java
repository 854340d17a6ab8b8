package org.karez.ui.builder;

import org.eclipse.swt.widgets.Composite;

/** One page of the model builder's wizard. */
interface WizardStep {
    /** The key of its title, and with ".lead" of the sentence under that. */
    String key();

    void create(Composite page);

    /** Shows the recipe as it is now. */
    void enter();

    /** Puts what was typed into the recipe. Anything that is wrong with it is a {@code ProblemException}. */
    default void leave() {}
}
