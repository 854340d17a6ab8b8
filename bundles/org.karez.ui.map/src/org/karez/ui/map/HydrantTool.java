package org.karez.ui.map;

import java.util.List;
import java.util.Optional;
import org.karez.model.Element;
import org.karez.model.Junction;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Pipe;
import org.karez.ui.workbench.MapPointer;

/** Gives the junction that is clicked a hydrant, or takes it away. On a pipe it first adds a junction. */
public final class HydrantTool extends BuiltInTool {
    private static Optional<Element> hostAt(MapPointer pointer) {
        return pointer.element().filter(each -> each instanceof Junction || each instanceof Pipe);
    }

    @Override
    public void hover(MapPointer pointer) {
        site.highlight(hostAt(pointer));
    }

    @Override
    public void click(MapPointer pointer) {
        if (hostAt(pointer).isPresent()) {
            state.draft().edit(MapEditor.TEXTS.get("hydrant"), () -> {
                Junction junction = (Junction) NodeTool.nodeAt(state, pointer.screenPosition(), Literals.JUNCTION);
                junction.setHydrant(!junction.isHydrant());
                document.select(List.of(junction));
            });
        }
    }
}
