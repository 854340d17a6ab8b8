package org.karez.ui.builder;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Display;
import org.karez.map.layer.MapGraphics;
import org.karez.map.layer.MapLayer;
import org.karez.map.layer.MapView;
import org.karez.model.Network;
import org.karez.model.ProjectSetting;
import org.karez.model.geometry.Point;
import org.karez.model.problem.FixChoices;
import org.karez.model.problem.Problem;
import org.karez.model.problem.QuickFix;
import org.karez.ui.desk.Document;
import org.karez.ui.desk.DocumentManager;

/** Marks the places of an open model's doubts. The map of a report shows a copy of the model, and so has no marks. */
public final class DoubtLayer implements MapLayer {
    private static final int COLOUR = 0xd9480f;
    private static final double RADIUS = 7;
    private static final int CROWDED = 1000;

    private static Optional<Document> documentOf(Network network) {
        return Display.getCurrent() == null
                ? Optional.empty()
                : DocumentManager.current().documents().stream()
                        .filter(document -> document.network().equals(network))
                        .findFirst();
    }

    @Override
    public boolean appliesTo(Network network) {
        return ProjectSetting.SNAP_TOLERANCE.number(network).isPresent()
                && documentOf(network).isPresent();
    }

    @Override
    public void paint(MapGraphics graphics, MapView view) {
        Document document = documentOf(view.network()).orElseThrow();
        // Over a whole town, large marks would hide the results.
        double radius = view.nodesInView().size() > CROWDED ? RADIUS / 2 : RADIUS;
        for (Problem problem : document.problems()) {
            if (document.fixOf(problem).map(QuickFix::change).orElse(null) instanceof FixChoices choices
                    && choices.place() != null) {
                Point at = view.toScreen(choices.place());
                graphics.drawLine(
                        List.of(
                                new Point(at.x(), at.y() - radius),
                                new Point(at.x() + radius, at.y()),
                                new Point(at.x(), at.y() + radius),
                                new Point(at.x() - radius, at.y()),
                                new Point(at.x(), at.y() - radius)),
                        radius / 4.5,
                        COLOUR);
            }
        }
    }
}
