package org.karez.ui.map;

import java.util.Map;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.karez.ui.command.Commands;

/** The items of Map > Tool, in the palette's order. */
public final class ToolMenu extends CompoundContributionItem {
    @Override
    protected IContributionItem[] getContributionItems() {
        return ToolType.offered().stream()
                .map(tool -> Commands.item(
                        "org.karez.ui.map.tool",
                        Map.of("tool", tool.id()),
                        item -> item.label = Commands.escaped(tool.name())))
                .toArray(IContributionItem[]::new);
    }
}
