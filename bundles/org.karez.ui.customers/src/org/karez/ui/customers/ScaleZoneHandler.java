package org.karez.ui.customers;

import java.util.List;
import org.eclipse.core.commands.ExecutionEvent;
import org.karez.ui.command.DocumentHandler;
import org.karez.ui.desk.Document;

/** Scales a zone to its metered inflow. */
public final class ScaleZoneHandler extends DocumentHandler {
    @Override
    protected void run(Document document, ExecutionEvent event) {
        new ScalingDialog(document).show(List.of());
    }
}
