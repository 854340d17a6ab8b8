package org.karez.ui.command;

import java.util.ArrayList;
import java.util.List;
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
        List<EObject> all = new ArrayList<>(network.getNodes());
        all.addAll(network.getLinks());
        all.addAll(network.getMap().getLabels());
        document.select(all);
    }
}
