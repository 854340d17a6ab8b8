package org.karez.builder.update;

import org.karez.model.Element;
import org.karez.model.text.Names;
import org.karez.model.text.Texts;

/**
 * One difference between the new data and the old, and what an update does about it.
 *
 * @param property empty for a whole element
 * @param inModel the modeller's value, where that is kept
 */
record DataChange(Resolution resolution, String element, String property, String before, String after, String inModel) {
    static final Texts TEXTS = new Texts(DataChange.class);

    enum Resolution {
        /** The data and the modeller have both changed it, and the modeller's value stays. */
        EDIT_KEPT,
        /** The data no longer has it, but the modeller has edited it or uses it. */
        NOT_REMOVED,

        REMOVED,
        ADDED,
        CHANGED;

        String label() {
            return TEXTS.get(name());
        }
    }

    static DataChange of(Resolution resolution, Element element) {
        return new DataChange(resolution, Names.of(element), "", "", "", "");
    }
}
