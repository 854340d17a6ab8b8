package org.karez.ui.customers;

import java.util.function.BiFunction;
import java.util.function.DoubleConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Label;
import org.karez.customers.AllocationRequest;
import org.karez.customers.DemandChange;
import org.karez.customers.ZoneScaling;
import org.karez.model.Network;
import org.karez.model.problem.ProblemException;
import org.karez.ui.desk.Document;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.Widgets;

/** Scales a zone's demands to its metered inflow. */
final class ScalingDialog extends AllocationDialog {
    ScalingDialog(Document document) {
        super(document, "scale");
    }

    @Override
    void addRows() {
        Combo zone = zone();
        Label mean = row("mean", parent -> Theme.TEXT.writes(new Label(parent, SWT.NONE)), "");
        Runnable follow = () -> Widgets.setText(mean, meanOf(zone.getSelectionIndex() > 0 ? zone.getText() : null));
        zone.addListener(SWT.Selection, event -> follow.run());
        follow.run();
        number(AllocationRequest.INFLOW, "").setFocus();
        unit();
    }

    private String meanOf(String zone) {
        Network network = document.network();
        try {
            return DemandChange.flow(ZoneScaling.meanDemand(network, ZoneScaling.junctionsOf(network, zone)), network);
        } catch (ProblemException e) {
            return e.problem().cause();
        }
    }

    @Override
    BiFunction<AllocationRequest, DoubleConsumer, DemandChange> work() {
        return (request, progress) -> request.scale();
    }
}
