package org.karez.ui.command;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.karez.editing.edit.Deletion;
import org.karez.editing.field.Category;
import org.karez.model.text.Names;
import org.karez.model.text.Texts;
import org.karez.ui.desk.Document;
import org.karez.ui.desk.Preference;
import org.karez.ui.widget.Alerts;
import org.karez.ui.widget.Icons;
import org.karez.ui.widget.RowList;

/** Deletes the selection, after saying what uses it. */
public final class SelectionDeleter {
    private static final Texts TEXTS = Commands.TEXTS;

    private SelectionDeleter() {}

    public static void delete(Document document) {
        List<EObject> chosen = document.selection().stream()
                .filter(each -> !Category.of(each).isOptions())
                .toList();
        if (chosen.isEmpty()) {
            return;
        }
        String what = chosen.size() == 1 ? Category.titleOf(chosen.getFirst()) : Category.count(chosen);
        Deletion deletion = new Deletion(document.draft(), chosen);
        boolean agreed = deletion.affectsOthers()
                ? confirm(what, deletion)
                : !Preference.CONFIRM_DELETE.isOn()
                        || Alerts.confirm(
                                TEXTS.get("delete.title"), TEXTS.get("delete.ask", what), TEXTS.get("delete.yes"));
        if (agreed) {
            deletion.apply();
        }
    }

    static boolean confirm(String what, Deletion deletion) {
        Stream<RowList.Row> going = deletion.dependants().stream().map(each -> row(each, TEXTS.get("delete.goes")));
        Stream<RowList.Row> staying = deletion.loosened().stream()
                .map(use -> row(use.user(), TEXTS.get("delete.loses", Names.of(use.reference()))));
        List<RowList.Row> scenarios = deletion.scenarios().stream()
                .map(name -> new RowList.Row(
                        Icons.get("table"), TEXTS.get("delete.scenario", name), TEXTS.get("delete.scenarioLoses"), ""))
                .toList();
        List<RowList.Row> rows = Stream.concat(scenarios.stream(), Stream.concat(going, staying))
                .limit(1000)
                .toList();
        int count = deletion.dependants().size() + deletion.loosened().size() + scenarios.size();
        return Alerts.list(
                TEXTS.get("delete.title"), TEXTS.get("delete.used", what, count), rows, 1, TEXTS.get("delete.yes"));
    }

    private static RowList.Row row(EObject user, String fate) {
        Optional<EObject> owner = Category.ownerOf(user);
        return new RowList.Row(
                owner.map(each -> Icons.of(Category.of(each))).orElseGet(() -> Icons.get("table")),
                owner.map(Category::titleOf).orElseGet(() -> Names.of(user)),
                fate,
                "");
    }
}
