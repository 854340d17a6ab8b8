package org.karez.ui.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.karez.model.Element;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.Reservoir;
import org.karez.model.Tank;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.model.problem.Severity;
import org.karez.ui.workbench.MapPointer;
import org.karez.ui.workbench.MapTool;
import org.karez.ui.workbench.MapToolSite;

/** A plug-in's tool that records what it is told. It fails when a tank is clicked, and refuses a reservoir. */
public final class RecordingTool implements MapTool {
    static final List<String> CALLS = new ArrayList<>();

    private MapToolSite site;
    private boolean begun;

    @Override
    public void activate(MapToolSite given) {
        site = given;
        CALLS.add("activate");
    }

    @Override
    public void deactivate() {
        CALLS.add("deactivate");
    }

    @Override
    public void hover(MapPointer pointer) {
        site.highlight(pointer.element());
    }

    @Override
    public void click(MapPointer pointer) {
        Element element = pointer.element().orElse(null);
        if (element instanceof Tank) {
            throw new UnsupportedOperationException("no tanks");
        }
        if (element instanceof Reservoir) {
            throw new ProblemException(
                    new Problem(Severity.ERROR, 0, "That is a reservoir.", "Click a junction.", null, null, null));
        }
        begun = true;
        CALLS.add("click " + (element == null ? "nothing" : element.getId()) + (pointer.isAdding() ? " adding" : ""));
        if (element instanceof Pipe pipe) {
            site.project()
                    .edit("Remove", () -> site.project().network().getLinks().remove(pipe));
        }
    }

    @Override
    public Optional<Drag> startDrag(MapPointer start) {
        return start.node().map(node -> new Drag() {
            @Override
            public void move(MapPointer pointer) {
                site.sketch(List.of(List.of(node.getPosition(), pointer.position())), List.of());
            }

            @Override
            public void drop(MapPointer pointer) {
                CALLS.add("drag " + node.getId() + " to "
                        + pointer.node().map(Node::getId).orElse("nothing"));
            }

            @Override
            public void cancel() {
                CALLS.add("drag cancelled");
            }
        });
    }

    @Override
    public void finish() {
        CALLS.add("finish");
        site.done();
    }

    @Override
    public void stepBack() {
        CALLS.add("step back");
    }

    @Override
    public boolean cancel() {
        boolean had = begun;
        begun = false;
        CALLS.add("cancel " + had);
        return had;
    }
}
