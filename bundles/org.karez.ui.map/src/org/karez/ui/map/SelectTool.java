package org.karez.ui.map;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.karez.editing.edit.DrawingEdits;
import org.karez.editing.edit.PipeSplit;
import org.karez.map.Picker;
import org.karez.model.Element;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Link;
import org.karez.model.Links;
import org.karez.model.MapLabel;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.geometry.Point;
import org.karez.model.text.Texts;
import org.karez.ui.command.Commands;
import org.karez.ui.workbench.MapPointer;

/** Selects by click and, with Shift, by rectangle; moves nodes and labels; reshapes the selected link. */
public final class SelectTool extends BuiltInTool {
    /** More moving things than this are not sketched. */
    private static final int MOST_SKETCHED = 1500;

    /** The distance between nodes on the screen, in points, from which single ones can be aimed at. */
    private static final int SPACIOUS = 20;

    private Point menuAt;

    private Optional<EObject> objectAt(MapPointer at) {
        return state.objectAt(
                (int) at.screenPosition().x(), (int) at.screenPosition().y());
    }

    private Optional<ShapePart.Handle> handleAt(MapPointer at) {
        return map.shape().flatMap(shape -> shape.chooseAt(at.screenPosition()));
    }

    @Override
    public void hover(MapPointer at) {
        map.hover.show(
                objectAt(at).orElse(null) instanceof Element element ? element : null, at.screenPosition(), true);
    }

    @Override
    public void click(MapPointer at) {
        if (handleAt(at).isPresent() && !at.isAdding()) {
            return;
        }
        Set<EObject> next = new LinkedHashSet<>(at.isAdding() ? document.selection() : Set.of());
        objectAt(at).filter(object -> !next.remove(object)).ifPresent(next::add);
        document.select(next);
    }

    @Override
    public boolean doubleClick(MapPointer at) {
        boolean opens = !at.isAdding() && objectAt(at).isPresent();
        if (opens) {
            map.canvas().getDisplay().asyncExec(this::finish);
        }
        return opens;
    }

    @Override
    public void finish() {
        Commands.run(Commands.EDIT);
    }

    @Override
    public Optional<Drag> startDrag(MapPointer start) {
        if (start.isAdding()) {
            return Optional.of(DragActions.rectangle(
                    site, start, (corners, end) -> RectangleTool.selectWithin(site, corners, end.isAdding())));
        }
        Optional<Drag> reshaping =
                handleAt(start).map(handle -> reshape(map.shape().orElseThrow(), handle));
        Optional<EObject> held = objectAt(start);
        boolean inGroup = held.filter(object ->
                        document.selection().size() > 1 && document.selection().contains(object))
                .isPresent();
        // Where all is nodes, dragging is meant to pan.
        boolean movable = held.filter(object -> object instanceof MapLabel
                        || (object instanceof Node
                                && (state.scene().spacing(state.view()) > SPACIOUS
                                        || document.selection().contains(object))))
                .isPresent();
        if (reshaping.isPresent() || !(inGroup || movable)) {
            return reshaping;
        }
        if (!inGroup) {
            document.select(List.of(held.orElseThrow()));
        }
        return Optional.of(move(start.position()));
    }

    private Drag reshape(ShapePart shape, ShapePart.Handle handle) {
        Link link = shape.link();
        return new DragActions(
                at -> {
                    List<Point> path = shape.dragged(handle, at.position());
                    path.addFirst(link.getFrom().getPosition());
                    path.addLast(link.getTo().getPosition());
                    map.sketch.show(List.of(path), List.of(at.position()));
                },
                at -> DrawingEdits.reshape(state.draft(), link, shape.dragged(handle, at.position())));
    }

    private Drag move(Point from) {
        Set<EObject> moving = document.selection();
        List<Link> links = state.scene().links().stream()
                .filter(link -> (moving.contains(link.getFrom()) || moving.contains(link.getTo()))
                        && !Links.path(link).isEmpty())
                .limit(MOST_SKETCHED)
                .toList();
        List<Point> places = moving.stream()
                .filter(each -> !(each instanceof Link))
                .limit(MOST_SKETCHED)
                .flatMap(each -> HoverFeedback.placesOf(each).stream())
                .toList();
        return new DragActions(
                at -> {
                    UnaryOperator<Point> shift = state.shift(from, at.position());
                    map.sketch.show(
                            links.stream()
                                    .map(link -> moved(link, moving, shift))
                                    .toList(),
                            places.stream().map(shift).toList());
                    site.highlight(pipeUnder(moving, shift).map(Picker.Spot::link));
                },
                at -> drop(moving, state.shift(from, at.position())));
    }

    private void drop(Set<EObject> moving, UnaryOperator<Point> shift) {
        Picker.Spot spot = pipeUnder(moving, shift).orElse(null);
        site.highlight(Optional.empty());
        if (spot == null) {
            DrawingEdits.move(state.draft(), moving, shift);
        } else {
            PipeSplit.connect(
                    state.draft(), (Node) moving.iterator().next(), (Pipe) spot.link(), spot.segment(), spot.place());
            document.describeSelection(
                    MapEditor.TEXTS.get("connected", spot.link().getId()));
        }
    }

    /** The pipe that a single node would be dropped on. Where pipes are too close to aim at, there is none. */
    private Optional<Picker.Spot> pipeUnder(Set<EObject> moving, UnaryOperator<Point> shift) {
        if (moving.size() != 1
                || !(moving.iterator().next() instanceof Node node)
                || state.scene().spacing(state.view()) <= SPACIOUS) {
            return Optional.empty();
        }
        Point at = state.view().toScreen(shift.apply(node.getPosition()));
        return state.picker()
                        .nodeAt(at.x(), at.y())
                        .filter(other -> !other.equals(node))
                        .isPresent()
                ? Optional.empty()
                : state.picker()
                        .spotAt(
                                at.x(),
                                at.y(),
                                link -> link instanceof Pipe
                                        && !node.equals(link.getFrom())
                                        && !node.equals(link.getTo()));
    }

    private static List<Point> moved(Link link, Set<EObject> moving, UnaryOperator<Point> shift) {
        List<Point> path = Links.path(link);
        if (moving.contains(link.getFrom()) && moving.contains(link.getTo())) {
            path.replaceAll(shift);
        } else {
            int end = moving.contains(link.getFrom()) ? 0 : path.size() - 1;
            path.set(end, shift.apply(path.get(end)));
        }
        return path;
    }

    @Override
    public boolean rightClick(MapPointer at) {
        menuAt = at.screenPosition();
        return false;
    }

    /** Adds the items that act on the place that was clicked. */
    void fillMenu(IMenuManager menu) {
        Texts texts = MapEditor.TEXTS;
        ShapePart shape = map.shape().orElse(null);
        if (shape == null || menuAt == null) {
            return;
        }
        if (shape.chooseAt(menuAt).filter(handle -> !handle.isNew()).isPresent()) {
            menu.add(Commands.item(texts.get("vertex.delete"), true, shape::deleteVertex));
        }
        state.picker()
                .spotAt(menuAt.x(), menuAt.y())
                .filter(spot -> spot.link().equals(shape.link()))
                .ifPresent(spot -> {
                    List<Point> bent = shape.dragged(new ShapePart.Handle(spot.segment(), true, menuAt), spot.place());
                    menu.add(Commands.item(
                            texts.get("vertex.add"),
                            true,
                            () -> DrawingEdits.reshape(state.draft(), spot.link(), bent)));
                    if (spot.link() instanceof Pipe pipe) {
                        menu.add(Commands.item(
                                texts.get("splitHere"),
                                true,
                                () -> document.select(List.of(PipeSplit.split(
                                        state.draft(), pipe, spot.segment(), spot.place(), Literals.JUNCTION)))));
                    }
                });
        menu.add(new Separator());
    }
}
