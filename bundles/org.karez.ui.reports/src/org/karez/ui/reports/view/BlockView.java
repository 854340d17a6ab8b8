package org.karez.ui.reports.view;

import java.util.Map;
import org.eclipse.swt.widgets.Control;
import org.karez.reports.content.Block;

/** The widgets of one part of a report. It is given each new version of that part, and keeps what the user has set. */
interface BlockView {
    Control control();

    /** Alone, it has the whole of its tab. */
    void show(Block block, boolean alone);

    /** With the user's zoom, options and filters. */
    Block shown();

    /** The height that it wants at a width, among other parts. */
    int height(int width);

    /** What the user has set, in the form in which a project saves it. */
    default Map<String, String> options() {
        return Map.of();
    }

    /** Takes saved options in place of its own. */
    default void restore(Map<String, String> saved) {}
}
