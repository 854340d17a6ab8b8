package org.karez.ui.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.EditPartViewer;
import org.eclipse.gef.tools.AbstractTool;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.eclipse.swt.widgets.Event;
import org.karez.model.geometry.Box;
import org.karez.model.geometry.Point;
import org.karez.ui.command.Commands;
import org.karez.ui.desk.Document;

/** What all tools share: the wheel zooms, dragging pans unless the tool has a use for it, and keys change the tool. */
class MapTool extends AbstractTool {
    private static final double WHEEL_ZOOM = 1.3;
    private static final int KEY_PAN = 80;

    /** What a drag does as the pointer moves, and when it is let go. Positions are on the screen. */
    record Drag(Consumer<Point> move, Consumer<Point> end) {}

    final MapCanvas map;
    final MapState state;
    final Document document;
    private Point pressed;
    private Drag drag;

    MapTool(MapCanvas map, int cursor) {
        this.map = map;
        state = map.state;
        document = state.document;
        setDefaultCursor(map.canvas().getDisplay().getSystemCursor(cursor));
        setUnloadWhenFinished(false);
    }

    /** The button went down and up in one place. */
    void click(Point at) {}

    /** Comes between the two halves of the second click. */
    void doubleClick(Point at) {}

    /** The pointer moved with no button down. */
    void point(Point at) {}

    /** What dragging from a place does. */
    Drag dragFrom(Point start) {
        return panFrom(start);
    }

    /** A drag has been let go, or given up. */
    void dragEnded() {}

    /** Enter was pressed. */
    void finish() {}

    /** Backspace was pressed. */
    void stepBack() {}

    /** Drops what is half done, and returns whether there was anything. */
    boolean abandon() {
        return false;
    }

    /** Elements have come or gone, perhaps by an undo. */
    void forgetWhatIsGone() {
        drag = null;
        pressed = null;
        map.sketch.clear();
    }

    /** The right button was pressed. Returns whether the menu is to open. */
    boolean prepareMenu(org.eclipse.swt.graphics.Point at) {
        if (abandon()) {
            return false;
        }
        Optional<EObject> under = state.objectAt(at.x, at.y);
        under.filter(object -> !document.selection().contains(object))
                .ifPresent(object -> document.select(List.of(object)));
        map.hover.hide();
        return true;
    }

    void fillMenu(IMenuManager menu) {}

    final Point placeOf(Point onScreen) {
        return state.view().tidy(state.view().toMap(onScreen.x(), onScreen.y()));
    }

    /** Whether a key is held that adds to the selection. */
    final boolean isAdding() {
        return getCurrentInput().isModKeyDown(SWT.MOD1) || getCurrentInput().isShiftKeyDown();
    }

    /** Selects what is in an outline on the map. */
    final void selectWithin(List<Point> outline) {
        List<EObject> found = new ArrayList<>(isAdding() ? document.selection() : List.of());
        found.addAll(state.picker().within(outline, List.copyOf(state.labelBounds.keySet())));
        document.select(found);
    }

    /** Draws a rectangle, and hands over its corners on the map. */
    final Drag boxFrom(Point start, Consumer<List<Point>> use) {
        Point corner = state.view().toMap(start.x(), start.y());
        Function<Point, List<Point>> outline =
                at -> Box.between(corner, state.view().toMap(at.x(), at.y())).corners();
        return new Drag(at -> map.sketch.showArea(outline.apply(at)), at -> use.accept(outline.apply(at)));
    }

    private Drag panFrom(Point start) {
        Point held = state.view().toMap(start.x(), start.y());
        return new Drag(
                at -> {
                    Point now = state.view().toScreen(held);
                    state.setView(state.view().panned(at.x() - now.x(), at.y() - now.y()));
                },
                at -> {});
    }

    private Point pointer() {
        return new Point(getLocation().x, getLocation().y);
    }

    @Override
    protected String getCommandName() {
        return getClass().getSimpleName();
    }

    @Override
    protected boolean handleButtonDown(int button) {
        map.canvas().setFocus();
        pressed = button == 1 ? pointer() : null;
        drag = button == 2 ? panFrom(pointer()) : null;
        return true;
    }

    @Override
    protected boolean handleDrag() {
        if (drag == null && pressed != null && pressed.distanceTo(pointer()) > 4) {
            map.hover.hide();
            drag = dragFrom(pressed);
        }
        if (drag != null) {
            drag.move().accept(pointer());
        }
        state.setPointer(pointer());
        return true;
    }

    @Override
    protected boolean handleButtonUp(int button) {
        Drag ended = drag;
        Point start = pressed;
        drag = null;
        pressed = null;
        if (ended != null) {
            map.sketch.clear();
            dragEnded();
            ended.end().accept(pointer());
        } else if (start != null) {
            click(start);
        }
        return true;
    }

    @Override
    protected boolean handleDoubleClick(int button) {
        if (button == 1) {
            doubleClick(pointer());
        }
        return true;
    }

    /** So that the click which is under way is none. */
    final void swallowClick() {
        pressed = null;
    }

    @Override
    protected boolean handleMove() {
        state.setPointer(pointer());
        point(pointer());
        return true;
    }

    @Override
    protected boolean handleViewerExited() {
        state.setPointer(null);
        map.hover.hide();
        return true;
    }

    @Override
    public void mouseWheelScrolled(Event event, EditPartViewer viewer) {
        event.doit = false;
        state.zoomBy(Math.pow(WHEEL_ZOOM, Math.clamp(event.count / 3.0, -3, 3)), event.x, event.y);
    }

    @Override
    protected boolean handleKeyDown(KeyEvent event) {
        if ((event.stateMask & (SWT.MOD1 | SWT.MOD3)) != 0) {
            return false;
        }
        switch (event.character == '+' ? '=' : event.character == '-' ? '-' : event.keyCode) {
            case SWT.ESC -> escape();
            case SWT.CR, SWT.KEYPAD_CR -> finish();
            case SWT.BS -> stepBack();
            case '=' -> state.zoomBy(2);
            case '-' -> state.zoomBy(0.5);
            case ' ' -> Commands.run(Commands.PLAY);
            case ',' -> document.clock().step(-1);
            case '.' -> document.clock().step(1);
            case 'f', SWT.HOME -> state.fit();
            case SWT.ARROW_LEFT -> state.setView(state.view().panned(KEY_PAN, 0));
            case SWT.ARROW_RIGHT -> state.setView(state.view().panned(-KEY_PAN, 0));
            case SWT.ARROW_UP -> state.setView(state.view().panned(0, KEY_PAN));
            case SWT.ARROW_DOWN -> state.setView(state.view().panned(0, -KEY_PAN));
            default -> ToolKind.ofKey(event.keyCode).ifPresent(map::choose);
        }
        return true;
    }

    /** One step back each time: the drag, what is half drawn, the tool, the selection. */
    private void escape() {
        if (drag != null) {
            drag = null;
            pressed = null;
            dragEnded();
        } else if (!abandon()) {
            if (this instanceof SelectTool) {
                document.select(List.of());
            }
            map.choose(ToolKind.SELECT);
        }
        map.sketch.clear();
    }
}
