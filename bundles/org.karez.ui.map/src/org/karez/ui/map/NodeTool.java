package org.karez.ui.map;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.karez.editing.Draft;
import org.karez.editing.edit.DrawingEdits;
import org.karez.editing.edit.PipeSplit;
import org.karez.map.Picker;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.geometry.Point;
import org.karez.ui.workbench.MapPointer;

/** Adds a node with each click. One that is put on a pipe splits it. */
public abstract class NodeTool extends BuiltInTool {
    /** Draws junctions. */
    public static final class Junctions extends NodeTool {
        public Junctions() {
            super(Literals.JUNCTION);
        }
    }

    /** Draws reservoirs. */
    public static final class Reservoirs extends NodeTool {
        public Reservoirs() {
            super(Literals.RESERVOIR);
        }
    }

    /** Draws tanks. */
    public static final class Tanks extends NodeTool {
        public Tanks() {
            super(Literals.TANK);
        }
    }

    private final EClass kind;

    NodeTool(EClass kind) {
        this.kind = kind;
    }

    /** The node at a position on the screen, which is made if there is none. */
    static Node nodeAt(MapState state, Point at, EClass kind) {
        Picker picker = state.picker();
        Draft draft = state.draft();
        return picker.nodeAt(at.x(), at.y())
                .orElseGet(() -> picker.spotAt(at.x(), at.y())
                        .filter(spot -> spot.link() instanceof Pipe)
                        .map(spot -> PipeSplit.split(draft, (Pipe) spot.link(), spot.segment(), spot.place(), kind))
                        .orElseGet(() -> DrawingEdits.addNode(
                                draft, kind, state.view().tidy(state.view().toMap(at.x(), at.y())))));
    }

    @Override
    public void hover(MapPointer at) {
        site.highlight(at.element().filter(each -> each instanceof Node || each instanceof Pipe));
    }

    @Override
    public void click(MapPointer at) {
        document.select(List.of(nodeAt(state, at.screenPosition(), kind)));
    }
}
