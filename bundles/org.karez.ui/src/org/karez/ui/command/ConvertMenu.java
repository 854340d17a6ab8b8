package org.karez.ui.command;

import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.karez.editing.field.Category;
import org.karez.ui.desk.DocumentManager;

/** The items of Edit > Convert. A handler cannot tell by a parameter whether it is enabled, so this menu does. */
public final class ConvertMenu extends CompoundContributionItem {
    @Override
    protected IContributionItem[] getContributionItems() {
        return Stream.of(
                        Category.JUNCTION,
                        Category.RESERVOIR,
                        Category.TANK,
                        Category.PIPE,
                        Category.PUMP,
                        Category.VALVE)
                .map(ConvertMenu::item)
                .toArray(IContributionItem[]::new);
    }

    private static IContributionItem item(Category kind) {
        String label = Commands.TEXTS.get("convert." + kind.name());
        return DocumentManager.current()
                        .activeProject()
                        .filter(project -> ConvertHandler.canConvert(project, kind.kind()))
                        .isPresent()
                ? Commands.item(Commands.CONVERT, Map.of(ConvertHandler.KIND, kind.name()), item -> {
                    item.label = label;
                    item.mnemonic = Commands.TEXTS.get("convert." + kind.name() + ".mnemonic");
                })
                : Commands.item(label, false, () -> {});
    }
}
