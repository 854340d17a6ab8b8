package org.karez.ui.map;

import org.eclipse.core.commands.ExecutionEvent;

/** The base of the commands that edit the legend of nodes or of links.  */
abstract class LegendHandler extends MapCommandHandler {
    private final boolean ofNodes;

    LegendHandler(boolean ofNodes) {
        this.ofNodes = ofNodes;
    }

    @Override
    protected final boolean appliesTo(MapEditor editor) {
        Colouring colouring = editor.state().colouring(ofNodes);
        return colouring
                .measure()
                .filter(variable -> colouring.has(variable) && !colouring.showsDifference())
                .isPresent();
    }

    @Override
    protected final void run(MapEditor editor, ExecutionEvent event) {
        new LegendDialog(editor.document(), editor.state().colouring(ofNodes)).ask();
    }
}
