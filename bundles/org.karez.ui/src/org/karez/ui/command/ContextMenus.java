package org.karez.ui.command;

import java.util.List;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchPartSite;

/** Opens the context menus of the map and the views to contributions from {@code org.eclipse.ui.menus}. */
public final class ContextMenus {
    /** The ID that all these menus have besides their own. A contribution to it appears in each of them. */
    private static final String SHARED = "org.karez.ui.contextMenu";

    /** The groups of every menu, from the top. The manual lists them, so plug-ins rely on their names. */
    private static final List<String> GROUPS =
            List.of("edit", "clipboard", "network", "results", IWorkbenchActionConstants.MB_ADDITIONS, "view");

    private ContextMenus() {}

    /** Adds the groups after the menu's own items. The site must have its selection provider already. */
    public static void register(IWorkbenchPartSite site, String id, MenuManager menu) {
        menu.addMenuListener(shown -> GROUPS.forEach(group -> shown.add(new Separator(group))));
        for (String each : List.of(id, SHARED)) {
            if (site instanceof IEditorSite editor) {
                editor.registerContextMenu(each, menu, site.getSelectionProvider(), false);
            } else {
                site.registerContextMenu(each, menu, site.getSelectionProvider());
            }
        }
    }
}
