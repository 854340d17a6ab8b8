package org.karez.ui.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.swt.SWT;
import org.karez.editing.Draft;
import org.karez.editing.edit.Drawing;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Link;
import org.karez.model.Node;
import org.karez.model.geometry.Point;
import org.karez.model.text.Names;

/**
 * Draws a link from click to click. Clicks between its nodes are vertices; an end where there is no node gets a
 * junction.
 */
class LinkTool extends MapTool {
    private final EClass kind;

    /** On the map, beginning with the start. */
    private final List<Point> points = new ArrayList<>();

    /** Null if the link begins at a junction that is yet to be made. */
    private Node from;

    LinkTool(MapCanvas map, EClass kind) {
        super(map, SWT.CURSOR_CROSS);
        this.kind = kind;
    }

    @Override
    void point(Point at) {
        Optional<Node> node = state.picker().nodeAt(at.x(), at.y());
        map.hover.show(node.orElse(null), at, false);
        if (!points.isEmpty()) {
            Point end = node.map(Node::getPosition).orElseGet(() -> placeOf(at));
            map.sketch.show(
                    List.of(Stream.concat(points.stream(), Stream.of(end)).toList()), List.copyOf(points));
        }
    }

    @Override
    void click(Point at) {
        Node node = state.picker().nodeAt(at.x(), at.y()).orElse(null);
        if (points.isEmpty()) {
            from = node;
            points.add(node == null ? placeOf(at) : node.getPosition());
        } else if (node == null) {
            points.add(placeOf(at));
        } else if (!node.equals(from)) {
            complete(() -> node);
        }
        point(at);
    }

    /** Two quick clicks on a node, which end one link and begin the next, leave no vertex and so end nothing. */
    @Override
    void doubleClick(Point at) {
        if (points.size() > 1) {
            swallowClick();
            finish();
        }
    }

    @Override
    void finish() {
        if (points.size() > 1) {
            Point end = points.removeLast();
            complete(() -> NodeTool.nodeAt(this, state.view().toScreen(end), Literals.JUNCTION));
        }
    }

    private void complete(Supplier<Node> end) {
        List<Point> path = List.copyOf(points);
        Node known = from;
        abandon();
        Draft draft = state.draft();
        draft.history().attempt(label(), () -> {
            Node start = known != null
                    ? known
                    : NodeTool.nodeAt(this, state.view().toScreen(path.getFirst()), Literals.JUNCTION);
            Node to = end.get();
            if (!start.equals(to)) {
                Link link = Drawing.addLink(draft, kind, start, path.subList(1, path.size()), to);
                draft.edit(label(), () -> drawn(link));
                document.select(List.of(link));
            }
            return !start.equals(to);
        });
    }

    /** Of the edit. */
    String label() {
        return MapEditor.TEXTS.get("draw", Names.of(kind));
    }

    /** May change a new link, as part of the same edit. */
    void drawn(Link link) {}

    final boolean isDrawing() {
        return !points.isEmpty();
    }

    @Override
    void stepBack() {
        if (!points.isEmpty()) {
            points.removeLast();
            map.sketch.show(List.of(List.copyOf(points)), List.copyOf(points));
        }
    }

    @Override
    boolean abandon() {
        boolean begun = !points.isEmpty();
        points.clear();
        map.sketch.clear();
        return begun;
    }

    @Override
    void forgetWhatIsGone() {
        super.forgetWhatIsGone();
        abandon();
    }
}
