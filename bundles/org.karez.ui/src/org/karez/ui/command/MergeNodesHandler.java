package org.karez.ui.command;

import java.util.List;
import org.eclipse.core.commands.ExecutionEvent;
import org.karez.editing.edit.NodeMerge;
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
        NodeMerge nodeMerge = new NodeMerge(document.draft(), document.selected(Node.class));
        if (!nodeMerge.innerLinks().affectsOthers()
                || SelectionDeleter.confirm(Commands.TEXTS.get("merge.innerLinks"), nodeMerge.innerLinks())) {
            document.select(List.of(nodeMerge.apply()));
        }
    }
}
