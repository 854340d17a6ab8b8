package org.karez.ui.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.karez.editing.Draft;
import org.karez.editing.edit.DrawingEdits;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Link;
import org.karez.model.Node;
import org.karez.model.geometry.Point;
import org.karez.model.text.Names;
import org.karez.ui.workbench.MapPointer;

/**
 * Draws a link from click to click. Clicks between its nodes are vertices; an end where there is no node gets a
 * junction.
 */
public abstract class LinkTool extends BuiltInTool {
    /** Draws pipes. */
    public static final class Pipes extends LinkTool {
        public Pipes() {
            super(Literals.PIPE);
        }
    }

    /** Draws pumps. */
    public static final class Pumps extends LinkTool {
        public Pumps() {
            super(Literals.PUMP);
        }
    }

    /** Draws valves. */
    public static final class Valves extends LinkTool {
        public Valves() {
            super(Literals.VALVE);
        }
    }

    private final EClass kind;

    /** On the map, beginning with the start. */
    private final List<Point> points = new ArrayList<>();

    /** Null if the link begins at a junction that is yet to be made. */
    private Node from;

    LinkTool(EClass kind) {
        this.kind = kind;
    }

    @Override
    public void hover(MapPointer at) {
        Optional<Node> node = at.node();
        site.highlight(node);
        if (!points.isEmpty()) {
            Point end = node.map(Node::getPosition).orElseGet(at::position);
            site.sketch(List.of(Stream.concat(points.stream(), Stream.of(end)).toList()), List.copyOf(points));
        }
    }

    @Override
    public void click(MapPointer at) {
        Node node = at.node().orElse(null);
        if (points.isEmpty()) {
            from = node;
            points.add(node == null ? at.position() : node.getPosition());
        } else if (node == null) {
            points.add(at.position());
        } else if (!node.equals(from)) {
            complete(() -> node);
        }
        hover(at);
    }

    /** Two quick clicks on a node, which end one link and begin the next, leave no vertex and so end nothing. */
    @Override
    public boolean doubleClick(MapPointer at) {
        boolean ends = points.size() > 1;
        finish();
        return ends;
    }

    @Override
    public void finish() {
        if (points.size() > 1) {
            Point end = points.removeLast();
            complete(() -> NodeTool.nodeAt(state, state.view().toScreen(end), Literals.JUNCTION));
        }
    }

    private void complete(Supplier<Node> end) {
        List<Point> path = List.copyOf(points);
        Node known = from;
        cancel();
        Draft draft = state.draft();
        draft.history().attempt(label(), () -> {
            Node start = known != null
                    ? known
                    : NodeTool.nodeAt(state, state.view().toScreen(path.getFirst()), Literals.JUNCTION);
            Node to = end.get();
            if (!start.equals(to)) {
                Link link = DrawingEdits.addLink(draft, kind, start, path.subList(1, path.size()), to);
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
    public void stepBack() {
        if (!points.isEmpty()) {
            points.removeLast();
            site.sketch(List.of(List.copyOf(points)), List.copyOf(points));
        }
    }

    @Override
    public boolean cancel() {
        boolean begun = !points.isEmpty();
        points.clear();
        site.sketch(List.of(), List.of());
        return begun;
    }
}
