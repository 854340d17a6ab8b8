package org.karez.ui.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.swt.graphics.Color;
import org.karez.editing.edit.DrawingEdits;
import org.karez.model.Link;
import org.karez.model.Links;
import org.karez.model.Pipe;
import org.karez.model.geometry.Point;
import org.karez.ui.widget.Theme;

/** The handles of the selected link: a square on each vertex, and a small dot on each segment that makes a new one. */
@SuppressWarnings("unchecked") // GEF is older than generics.
final class ShapePart extends AbstractGraphicalEditPart {
    private static final int REACH = 7;
    private static final int SHORTEST_WITH_DOT = 60;

    /** A vertex that there is or, if it is new, the one that dragging would put in at this index. */
    record Handle(int index, boolean isNew, Point onScreen) {}

    private final MapState state;
    private final Link link;
    private int chosen = -1;

    ShapePart(MapState state, Link link) {
        this.state = state;
        this.link = link;
        setModel(link);
    }

    Link link() {
        return link;
    }

    private List<Handle> handles() {
        List<Point> path = Links.path(link).stream().map(state.view()::toScreen).toList();
        List<Handle> handles = new ArrayList<>();
        for (int i = 1; i < path.size(); i++) {
            if (i < path.size() - 1) {
                handles.add(new Handle(i - 1, false, path.get(i)));
            }
            if (path.get(i - 1).distanceTo(path.get(i)) > SHORTEST_WITH_DOT) {
                // The middle of a pump or a valve has its symbol.
                handles.add(new Handle(
                        i - 1, true, path.get(i - 1).towards(path.get(i), link instanceof Pipe ? 0.5 : 0.25)));
            }
        }
        return handles;
    }

    /** Also makes a vertex there the one that Delete is for. */
    Optional<Handle> chooseAt(Point onScreen) {
        Optional<Handle> found = handles().stream()
                .filter(handle -> handle.onScreen().distanceTo(onScreen) <= REACH)
                .min(Comparator.comparingDouble(handle -> handle.onScreen().distanceTo(onScreen)));
        chosen = found.filter(handle -> !handle.isNew()).map(Handle::index).orElse(-1);
        getFigure().repaint();
        return found;
    }

    /** The vertices with one handle taken to a place. */
    List<Point> dragged(Handle handle, Point place) {
        List<Point> vertices = new ArrayList<>(link.getVertices());
        if (handle.isNew()) {
            vertices.add(handle.index(), place);
        } else {
            vertices.set(handle.index(), place);
        }
        return vertices;
    }

    /** Returns whether one was chosen. */
    boolean deleteVertex() {
        List<Point> vertices = new ArrayList<>(link.getVertices());
        boolean there = chosen >= 0 && chosen < vertices.size();
        if (there) {
            vertices.remove(chosen);
            chosen = -1;
            DrawingEdits.reshape(state.draft(), link, vertices);
        }
        return there;
    }

    @Override
    protected IFigure createFigure() {
        return new Overlay() {
            @Override
            void draw(Graphics graphics) {
                Color mark = Theme.color(state.look().selected());
                graphics.setForegroundColor(mark);
                for (Handle handle : handles()) {
                    int x = pixel(handle.onScreen().x());
                    int y = pixel(handle.onScreen().y());
                    graphics.setBackgroundColor(
                            !handle.isNew() && handle.index() == chosen ? mark : Theme.color(0xffffff));
                    if (handle.isNew()) {
                        graphics.fillOval(x - 3, y - 3, 7, 7);
                        graphics.drawOval(x - 3, y - 3, 6, 6);
                    } else {
                        graphics.fillRectangle(x - 4, y - 4, 8, 8);
                        graphics.drawRectangle(x - 4, y - 4, 8, 8);
                    }
                }
            }
        };
    }

    @Override
    protected void createEditPolicies() {
        // The selection tool asks for the handles itself.
    }
}
