package org.karez.ui.command;

import java.util.List;
import org.eclipse.core.commands.ExecutionEvent;
import org.karez.editing.edit.Merging;
import org.karez.model.Node;
import org.karez.ui.desk.Document;

/** Merges the selected nodes into one. */
public final class MergeNodesHandler extends DocumentHandler {

    @Override
    protected boolean appliesTo(Document document) {
        return document.selection().stream()
                        .filter(Node.class::isInstance)
                        .limit(2)
                        .count()
                == 2;
    }

    @Override
    protected void run(Document document, ExecutionEvent event) {
        Merging merging = new Merging(document.draft(), document.selected(Node.class));
        if (!merging.innerLinks().affectsOthers()
                || Deleting.confirm(Commands.TEXTS.get("merge.innerLinks"), merging.innerLinks())) {
            document.select(List.of(merging.apply()));
        }
    }
}
