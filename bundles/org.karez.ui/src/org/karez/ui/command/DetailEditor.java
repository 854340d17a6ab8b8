package org.karez.ui.command;

import org.karez.editing.Draft;

/**
 * A dialog for what does not fit in the property sheet: a curve's points, a pattern's multipliers, a junction's
 * demands or a pipe's isolation valves. The bundle that has the dialog registers it as an adapter of the model's type.
 */
public interface DetailEditor {
    /** Opens the dialog on the object that was adapted, and returns when it has closed. */
    void open(Draft draft);
}
