package org.karez.ui.map;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.karez.model.geometry.Box;
import org.karez.model.geometry.Point;

/** Moves the backdrop under the network or, by a corner, scales it about the opposite one. */
final class AlignTool extends MapTool {
    private static final int REACH = 12;

    AlignTool(MapCanvas map) {
        super(map, SWT.CURSOR_SIZEALL);
    }

    @Override
    void point(Point at) {
        state.backdrop.box().ifPresent(this::outline);
    }

    private void outline(Box box) {
        List<Point> corners = box.corners();
        map.sketch.show(
                List.of(Stream.concat(corners.stream(), Stream.of(corners.getFirst()))
                        .toList()),
                corners);
    }

    @Override
    Drag dragFrom(Point start) {
        Box box = state.backdrop.box().orElse(null);
        if (box == null) {
            return super.dragFrom(start);
        }
        List<Point> corners = box.corners();
        int held = IntStream.range(0, 4)
                .filter(i -> state.view().toScreen(corners.get(i)).distanceTo(start) < REACH)
                .findFirst()
                .orElse(-1);
        Point from = placeOf(start);
        Function<Point, Box> dragged = at -> {
            if (held < 0) {
                return Box.around(corners.stream()
                                .map(state.shift(from, placeOf(at)))
                                .toList())
                        .orElseThrow();
            }
            Point still = corners.get((held + 2) % 4);
            return Box.between(
                    still,
                    still.towards(
                            corners.get(held), Math.max(still.distanceTo(placeOf(at)) / still.distanceTo(from), 0.01)));
        };
        return new Drag(
                at -> {
                    state.backdrop.preview(dragged.apply(at));
                    outline(dragged.apply(at));
                },
                at -> state.backdrop.place(dragged.apply(at)));
    }

    @Override
    void finish() {
        map.choose(ToolKind.SELECT);
    }

    @Override
    void dragEnded() {
        state.backdrop.preview(null);
    }
}
