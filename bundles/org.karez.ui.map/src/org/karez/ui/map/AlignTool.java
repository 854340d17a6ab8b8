package org.karez.ui.map;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.karez.model.geometry.Box;
import org.karez.model.geometry.Point;
import org.karez.ui.workbench.MapPointer;

/** Moves the backdrop under the network or, by a corner, scales it about the opposite one. */
public final class AlignTool extends BuiltInTool {
    static final String ID = "org.karez.ui.map.alignBackdrop";

    private static final int REACH = 12;

    @Override
    public void hover(MapPointer at) {
        state.backdrop.box().ifPresent(this::outline);
    }

    private void outline(Box box) {
        List<Point> corners = box.corners();
        site.sketch(
                List.of(Stream.concat(corners.stream(), Stream.of(corners.getFirst()))
                        .toList()),
                corners);
    }

    @Override
    public Optional<Drag> startDrag(MapPointer start) {
        Box box = state.backdrop.box().orElse(null);
        if (box == null) {
            return Optional.empty();
        }
        List<Point> corners = box.corners();
        int held = IntStream.range(0, 4)
                .filter(i -> state.view().toScreen(corners.get(i)).distanceTo(start.screenPosition()) < REACH)
                .findFirst()
                .orElse(-1);
        Point from = start.position();
        Function<MapPointer, Box> dragged = at -> {
            if (held < 0) {
                return Box.around(corners.stream()
                                .map(state.shift(from, at.position()))
                                .toList())
                        .orElseThrow();
            }
            Point still = corners.get((held + 2) % 4);
            return Box.between(
                    still,
                    still.towards(
                            corners.get(held),
                            Math.max(still.distanceTo(at.position()) / still.distanceTo(from), 0.01)));
        };
        return Optional.of(new Drag() {
            @Override
            public void move(MapPointer at) {
                state.backdrop.preview(dragged.apply(at));
                outline(dragged.apply(at));
            }

            @Override
            public void drop(MapPointer at) {
                cancel();
                state.backdrop.place(dragged.apply(at));
            }

            @Override
            public void cancel() {
                state.backdrop.preview(null);
            }
        });
    }

    @Override
    public void finish() {
        site.done();
    }
}
