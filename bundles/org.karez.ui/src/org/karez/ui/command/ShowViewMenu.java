package org.karez.ui.command;

import java.text.Collator;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.activities.WorkbenchActivityHelper;
import org.eclipse.ui.views.IViewDescriptor;

/** The items of Window > Show View: the views of Karez and of its plug-ins, by name. */
public final class ShowViewMenu extends CompoundContributionItem {
    @Override
    protected IContributionItem[] getContributionItems() {
        return Stream.of(PlatformUI.getWorkbench().getViewRegistry().getViews())
                .filter(ShowViewMenu::standsAlone)
                .sorted(Comparator.comparing(IViewDescriptor::getLabel, Collator.getInstance()))
                .map(view -> Commands.item(Commands.SHOW_VIEW, Map.of("view", view.getId()), item -> {
                    item.label = Commands.escaped(view.getLabel());
                    item.icon = view.getImageDescriptor();
                }))
                .toArray(IContributionItem[]::new);
    }

    /**
     * A view with many instances that cannot be restored, such as a graph, is empty unless its own command opens it.
     */
    private static boolean standsAlone(IViewDescriptor view) {
        return (view.isRestorable() || !view.getAllowMultiple()) && !WorkbenchActivityHelper.filterItem(view);
    }
}
