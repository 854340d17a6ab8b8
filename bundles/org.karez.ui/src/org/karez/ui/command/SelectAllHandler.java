package org.karez.ui.command;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.emf.ecore.EObject;
import org.karez.model.Network;
import org.karez.ui.desk.Document;
import org.karez.ui.widget.EditTarget;

/** Selects all nodes, links and labels. */
public final class SelectAllHandler extends EditActionHandler {
    public SelectAllHandler() {
        super(EditTarget.Action.SELECT_ALL);
    }

    @Override
    protected void run(Document document, ExecutionEvent event) {
        Network network = document.network();
        document.select(Stream.of(
                        network.getNodes(), network.getLinks(), network.getMap().getLabels())
                .<EObject>flatMap(List::stream)
                .toList());
    }
}
