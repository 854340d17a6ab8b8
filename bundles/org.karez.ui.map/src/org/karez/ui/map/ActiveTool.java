package org.karez.ui.map;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.karez.map.layer.MapView;
import org.karez.model.Element;
import org.karez.model.geometry.Point;
import org.karez.model.problem.ProblemException;
import org.karez.ui.widget.PluginFailures;
import org.karez.ui.widget.Widgets;
import org.karez.ui.workbench.MapTool;
import org.karez.ui.workbench.MapToolSite;
import org.karez.ui.workbench.OpenProject;

/** A tool from its activation to its deactivation. It is the tool's site, and guards the map from the tool's faults. */
final class ActiveTool implements MapToolSite {
    final MapCanvas map;
    final ToolType type;
    private MapTool tool;
    private boolean ended;
    private int calls;

    ActiveTool(MapCanvas map, ToolType type) {
        this.map = map;
        this.type = type;
    }

    void activate() {
        run(none -> {
            tool = type.create();
            tool.activate(this);
        });
    }

    void deactivate() {
        boolean wasActive = !ended && tool != null;
        ended = true;
        if (wasActive) {
            guarded(() -> {
                tool.deactivate();
                return null;
            });
        }
    }

    /** Whether one of the tool's methods is running, so that a change of the model is the tool's own. */
    boolean isBusy() {
        return calls > 0;
    }

    void run(Consumer<MapTool> code) {
        ask(target -> {
            code.accept(target);
            return true;
        });
    }

    /** Calls a method of the tool. The answer is empty if that failed, or if the tool is no longer active. */
    <T> Optional<T> ask(Function<MapTool, T> code) {
        return ended ? Optional.empty() : guarded(() -> code.apply(tool));
    }

    /** A problem that the tool raises on purpose is only shown. Any other failure also ends the tool. */
    private <T> Optional<T> guarded(Supplier<T> code) {
        calls++;
        try {
            return Optional.ofNullable(type.guard(code));
        } catch (ProblemException e) {
            PluginFailures.report(e.problem(), e);
            if (e.getCause() != null || tool == null) {
                done();
            }
            return Optional.empty();
        } finally {
            calls--;
        }
    }

    @Override
    public OpenProject project() {
        return map.state.document;
    }

    @Override
    public MapView view() {
        return map.state.content();
    }

    @Override
    public List<EObject> objectsWithin(List<Point> outline) {
        return outline.size() < 3
                ? List.of()
                : map.state.picker().within(outline, List.copyOf(map.state.labelBounds.keySet()));
    }

    @Override
    public void highlight(Optional<? extends Element> element) {
        whileActive(() -> map.hover.show(element.orElse(null), null, false));
    }

    @Override
    public void sketch(List<List<Point>> lines, List<Point> dots) {
        whileActive(() -> map.sketch.show(lines.stream().map(List::copyOf).toList(), List.copyOf(dots)));
    }

    @Override
    public void sketchArea(List<Point> outline) {
        whileActive(() -> map.sketch.showArea(List.copyOf(outline)));
    }

    @Override
    public void setHint(String hint) {
        whileActive(() -> map.hover.setHint(Widgets.oneLine(hint)));
    }

    @Override
    public void done() {
        whileActive(() -> map.choose(ToolType.withId(ToolType.SELECT)));
    }

    private void whileActive(Runnable change) {
        if (!ended) {
            change.run();
        }
    }
}
