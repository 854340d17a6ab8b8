package org.karez.ui.reports;

/** A tab whose report or study can be saved in the project by name. */
interface KeepablePart {
    /** Asks for the name, and saves it. */
    void keep();
}
