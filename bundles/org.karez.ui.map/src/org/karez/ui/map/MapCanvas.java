package org.karez.ui.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.GraphicsSource;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.editparts.SimpleRootEditPart;
import org.eclipse.gef.ui.parts.GraphicalViewerImpl;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.karez.map.Viewport;
import org.karez.model.Networks;
import org.karez.model.geometry.Box;
import org.karez.model.geometry.Point;
import org.karez.ui.command.Commands;
import org.karez.ui.desk.DocumentEvent;
import org.karez.ui.desk.Preference;
import org.karez.ui.file.DocumentOpener;
import org.karez.ui.widget.EditTarget;
import org.karez.ui.widget.Widgets;

/** The GEF viewer of a map, with its layers, its tools and its context menu. */
final class MapCanvas {
    final MapState state;
    final ToolPreview sketch;
    final HoverFeedback hover;
    final ToolPalette palette;

    private final Canvas canvas;
    private final EditDomain domain = new EditDomain();
    private final NetworkPart contents;

    private final MenuManager menu;
    private final InputDispatcher input;

    MapCanvas(Composite parent, MapState state) {
        this.state = state;
        sketch = new ToolPreview(state);
        hover = new HoverFeedback(state);
        palette = new ToolPalette(parent, this::choose);
        Widgets.line(parent);
        canvas = Widgets.filling(
                new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.LEFT_TO_RIGHT | SWT.NO_BACKGROUND), 100, 100);
        MapDecorations decorations = new MapDecorations(state);
        LayersFigure layers = new LayersFigure(state, canvas);
        contents = new NetworkPart(
                state, layers, List.of(sketch, decorations, new Overview(state, canvas, layers), hover));
        GraphicalViewer viewer = new Viewer(canvas);
        viewer.setRootEditPart(new SimpleRootEditPart());
        domain.addViewer(viewer);
        viewer.setContents(contents);
        input = new InputDispatcher(this);
        domain.setActiveTool(input);
        canvas.addListener(SWT.Dispose, event -> {
            input.endTool();
            state.onChange(() -> {});
        });

        state.onChange(() -> {
            contents.refresh();
            hover.forget();
            canvas.redraw();
        });
        canvas.addListener(SWT.Resize, event -> state.resize(canvas.getSize().x, canvas.getSize().y));
        canvas.addListener(SWT.MenuDetect, event -> {
            org.eclipse.swt.graphics.Point at = canvas.toControl(event.x, event.y);
            event.doit = !decorations.edit(at.x, at.y) && input.prepareMenu(at.x, at.y);
        });
        state.document.listen(canvas, notice -> {
            if (notice.is(DocumentEvent.Kind.REVEAL)) {
                revealSelection(false);
            } else if (notice.changes().areStructural()) {
                input.elementsChanged();
            }
        });
        EditTarget.attach(
                canvas,
                action -> action == EditTarget.Action.DELETE
                        && shape().filter(ShapePart::deleteVertex).isPresent());
        menu = Commands.contextMenu(canvas, input::fillMenu);
        DocumentOpener.acceptDrops(canvas);
        choose(ToolType.withId(ToolType.SELECT));
    }

    Canvas canvas() {
        return canvas;
    }

    MenuManager menu() {
        return menu;
    }

    void choose(ToolType tool) {
        palette.setActive(tool);
        canvas.setFocus();
        input.choose(tool);
    }

    /** The part of the one selected link. */
    Optional<ShapePart> shape() {
        return Networks.only(ShapePart.class, (List<?>) contents.getChildren()).stream()
                .findFirst();
    }

    /**
     * Moves the map only if it must: to get the selection into sight, or near enough to tell it from its neighbours.
     */
    void revealSelection(boolean closely) {
        List<Point> places = new ArrayList<>();
        state.document.selection().forEach(each -> places.addAll(HoverFeedback.placesOf(each)));
        Box.around(places).ifPresent(box -> {
            Viewport view = state.view();
            double spacing = state.scene().spacing(view);
            double factor = spacing < (closely ? 80 : 20) ? 80 / spacing : 1;
            if (box.width() > 0 || box.height() > 0) {
                double fitting =
                        0.8 * state.fitting(box, view.width(), view.height()).scale() / view.scale();
                factor = closely && places.size() > 2 ? fitting : Math.min(factor, fitting);
            }
            if (closely || factor != 1 || !view.box(-20).contains(box)) {
                state.setView(view.centredOn(box.centre()).zoomed(factor, view.width() / 2.0, view.height() / 2.0));
            }
            state.document
                    .only()
                    .filter(object -> Preference.FLASH.isOn())
                    .ifPresent(object -> sketch.flash(HoverFeedback.placesOf(object), canvas));
        });
    }

    /**
     * Draw2d would paint at once for each figure that changes. This one leaves it to the window system's next frame.
     */
    private static final class Viewer extends GraphicalViewerImpl {
        Viewer(Canvas canvas) {
            setControl(canvas);
            getLightweightSystem().getUpdateManager().setGraphicsSource(new GraphicsSource() {
                @Override
                public Graphics getGraphics(org.eclipse.draw2d.geometry.Rectangle region) {
                    canvas.redraw();
                    return null;
                }

                @Override
                public void flushGraphics(org.eclipse.draw2d.geometry.Rectangle region) {
                    // Nothing was drawn.
                }
            });
        }
    }
}
