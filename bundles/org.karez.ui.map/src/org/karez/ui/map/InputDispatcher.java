package org.karez.ui.map;

import java.util.List;
import java.util.Optional;
import org.eclipse.gef.EditPartViewer;
import org.eclipse.gef.tools.AbstractTool;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.eclipse.swt.widgets.Event;
import org.karez.model.geometry.Point;
import org.karez.ui.command.Commands;
import org.karez.ui.desk.Document;
import org.karez.ui.workbench.MapPointer;
import org.karez.ui.workbench.MapTool;

/**
 * Turns GEF's mouse and key events into calls of the active {@link MapTool}. It handles what is the same for all tools:
 * zooming, panning, and the keys that change the tool or the time.
 */
final class InputDispatcher extends AbstractTool {
    private static final double WHEEL_ZOOM = 1.3;
    /** In points. */
    private static final int KEY_PAN = 80;
    /** The pointer may move this many points between the press and the release of a click. */
    private static final int CLICK_TOLERANCE = 4;

    private final MapCanvas map;
    private final MapState state;
    private final Document document;
    private ActiveTool active;
    private Point pressed;
    private MapTool.Drag drag;

    InputDispatcher(MapCanvas map) {
        this.map = map;
        state = map.state;
        document = state.document;
        setUnloadWhenFinished(false);
    }

    void choose(ToolType type) {
        endTool();
        active = new ActiveTool(map, type);
        setDefaultCursor(map.canvas().getDisplay().getSystemCursor(type.cursor()));
        map.canvas().setCursor(getDefaultCursor());
        map.sketch.clear();
        map.hover.hide();
        map.hover.setHint(type.hint());
        active.activate();
    }

    void endTool() {
        if (active != null) {
            cancelDrag();
            active.deactivate();
        }
    }

    /** Elements have come or gone. Unless that was the tool's own doing, what it was working on may be among them. */
    void elementsChanged() {
        if (!active.isBusy()) {
            cancelDrag();
            active.ask(MapTool::cancel);
            map.sketch.clear();
        }
    }

    /** The right button was pressed. Returns whether the context menu is to open. */
    boolean prepareMenu(int x, int y) {
        MapPointer at = pointerAt(new Point(x, y));
        if (active.ask(tool -> tool.rightClick(at) || tool.cancel()).orElse(true)) {
            map.sketch.clear();
            return false;
        }
        state.objectAt(x, y)
                .filter(object -> !document.selection().contains(object))
                .ifPresent(object -> document.select(List.of(object)));
        map.hover.hide();
        return true;
    }

    void fillMenu(IMenuManager menu) {
        active.run(tool -> {
            if (tool instanceof SelectTool select) {
                select.fillMenu(menu);
            }
        });
    }

    private void cancelDrag() {
        MapTool.Drag cancelled = drag;
        drag = null;
        pressed = null;
        if (cancelled != null) {
            active.run(tool -> cancelled.cancel());
        }
    }

    private MapTool.Drag panFrom(Point start) {
        Point held = state.view().toMap(start.x(), start.y());
        return new DragActions(
                at -> {
                    Point now = state.view().toScreen(held);
                    state.setView(state.view()
                            .panned(
                                    at.screenPosition().x() - now.x(),
                                    at.screenPosition().y() - now.y()));
                },
                at -> {});
    }

    private Point location() {
        return new Point(getLocation().x, getLocation().y);
    }

    private MapPointer pointerAt(Point onScreen) {
        return new PointerOnMap(
                state.picker(),
                onScreen,
                getCurrentInput().isModKeyDown(SWT.MOD1) || getCurrentInput().isShiftKeyDown());
    }

    @Override
    protected String getCommandName() {
        return active.type.id();
    }

    @Override
    protected boolean handleButtonDown(int button) {
        map.canvas().setFocus();
        cancelDrag();
        pressed = button == 1 ? location() : null;
        drag = button == 2 ? panFrom(location()) : null;
        return true;
    }

    @Override
    protected boolean handleDrag() {
        Point start = pressed;
        if (drag == null && start != null && start.distanceTo(location()) > CLICK_TOLERANCE) {
            map.hover.hide();
            pressed = null;
            ActiveTool asked = active;
            Optional<MapTool.Drag> begun =
                    asked.ask(tool -> tool.startDrag(pointerAt(start)).orElseGet(() -> panFrom(start)));
            drag = begun.filter(each -> asked.equals(active)).orElse(null);
        }
        MapTool.Drag moving = drag;
        if (moving != null) {
            active.run(tool -> moving.move(pointerAt(location())));
        }
        state.setPointer(location());
        return true;
    }

    @Override
    protected boolean handleButtonUp(int button) {
        MapTool.Drag ended = drag;
        Point start = pressed;
        drag = null;
        pressed = null;
        if (ended != null) {
            map.sketch.clear();
            active.run(tool -> ended.drop(pointerAt(location())));
        } else if (start != null) {
            active.run(tool -> tool.click(pointerAt(start)));
        }
        return true;
    }

    @Override
    protected boolean handleDoubleClick(int button) {
        if (button == 1
                && active.ask(tool -> tool.doubleClick(pointerAt(location()))).orElse(true)) {
            pressed = null;
        }
        return true;
    }

    @Override
    protected boolean handleMove() {
        state.setPointer(location());
        active.run(tool -> tool.hover(pointerAt(location())));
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
        switch (event.character == '+' ? '=' : event.character == '-' ? '-' : Character.toUpperCase(event.keyCode)) {
            case SWT.ESC -> escape();
            case SWT.CR, SWT.KEYPAD_CR -> active.run(MapTool::finish);
            case SWT.BS -> active.run(MapTool::stepBack);
            case '=' -> state.zoomBy(2);
            case '-' -> state.zoomBy(0.5);
            case ' ' -> Commands.run(Commands.PLAY);
            case ',' -> document.clock().step(-1);
            case '.' -> document.clock().step(1);
            case ToolType.ZOOM_TO_FIT_KEY, SWT.HOME -> state.fit();
            case SWT.ARROW_LEFT -> state.setView(state.view().panned(KEY_PAN, 0));
            case SWT.ARROW_RIGHT -> state.setView(state.view().panned(-KEY_PAN, 0));
            case SWT.ARROW_UP -> state.setView(state.view().panned(0, KEY_PAN));
            case SWT.ARROW_DOWN -> state.setView(state.view().panned(0, -KEY_PAN));
            default -> ToolType.withKey(event.keyCode).ifPresent(map::choose);
        }
        return true;
    }

    /** Each press ends one thing: the drag, what is half drawn, the tool, and last the selection. */
    private void escape() {
        if (drag != null) {
            cancelDrag();
        } else if (!active.ask(MapTool::cancel).orElse(true)) {
            if (active.type.id().equals(ToolType.SELECT)) {
                document.select(List.of());
            } else {
                active.done();
            }
        }
        map.sketch.clear();
    }
}
