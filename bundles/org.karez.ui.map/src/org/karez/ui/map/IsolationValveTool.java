package org.karez.ui.map;

import java.util.List;
import java.util.Optional;
import org.karez.editing.edit.ValveEdits;
import org.karez.map.ValveLayer;
import org.karez.model.Links;
import org.karez.model.Pipe;
import org.karez.model.geometry.Point;
import org.karez.model.text.Numbers;
import org.karez.model.topology.IsolationValves;
import org.karez.ui.workbench.MapPointer;

/** Puts an isolation valve where a pipe is clicked, or removes the one that is clicked. */
public final class IsolationValveTool extends BuiltInTool {
    /** In points. A click this near a valve is on it. */
    private static final double REACH = 6;

    /** In points. A click this near the end of a pipe puts the valve at that end. */
    private static final double END_REACH = 16;

    private static Optional<Pipe> pipeAt(MapPointer pointer) {
        return pointer.link().filter(Pipe.class::isInstance).map(Pipe.class::cast);
    }

    @Override
    public void hover(MapPointer pointer) {
        site.highlight(pipeAt(pointer));
    }

    @Override
    public void click(MapPointer pointer) {
        pipeAt(pointer).ifPresent(pipe -> {
            List<Point> path = site.view().screenPath(pipe);
            double position = positionOn(path, pointer.screenPosition());
            IsolationValves.on(pipe).stream()
                    .filter(valve -> valve.getPosition() == position
                            || ValveLayer.placeOf(valve, path).distanceTo(pointer.screenPosition()) <= REACH)
                    .findFirst()
                    .ifPresentOrElse(
                            valve -> ValveEdits.remove(state.draft(), valve),
                            () -> ValveEdits.add(state.draft(), pipe, position));
            document.select(List.of(pipe));
        });
    }

    private static double positionOn(List<Point> path, Point click) {
        double share = Links.shareNearest(path, click);
        double margin = Math.min(END_REACH / Links.drawnLength(path), 0.4);
        return share <= margin ? 0 : share >= 1 - margin ? 1 : Numbers.rounded(share, 3);
    }
}
