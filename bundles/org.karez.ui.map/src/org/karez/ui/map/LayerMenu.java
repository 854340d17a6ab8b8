package org.karez.ui.map;

import java.util.Optional;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.karez.map.LayerType;
import org.karez.ui.command.Commands;
import org.karez.ui.desk.DocumentManager;

/** The items of Map > Layers: the top layer first, with a check mark on those that are switched on. */
public final class LayerMenu extends CompoundContributionItem {
    @Override
    protected IContributionItem[] getContributionItems() {
        Optional<MapEditor> editor = DocumentManager.current().active().flatMap(MapEditor::of);
        return LayerType.all().reversed().stream()
                .map(layer -> item(layer, editor))
                .toArray(IContributionItem[]::new);
    }

    private static IContributionItem item(LayerType layer, Optional<MapEditor> editor) {
        Action action = new Action(Commands.escaped(layer.name()) + "\t", IAction.AS_CHECK_BOX) {
            @Override
            public void run() {
                editor.ifPresent(map -> map.setVisible(layer, isChecked()));
            }
        };
        action.setEnabled(editor.isPresent());
        action.setChecked(
                editor.filter(map -> layer.isVisible(map.document().network())).isPresent());
        return new ActionContributionItem(action);
    }
}
