package org.karez.ui.map;

import org.eclipse.core.commands.ExecutionEvent;

/** Opens the query bar. */
public final class QueryHandler extends MapCommandHandler {

    @Override
    protected void run(MapEditor editor, ExecutionEvent event) {
        editor.openQuery();
    }
}
