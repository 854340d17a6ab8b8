package org.karez.ui.reports.view;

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
}
