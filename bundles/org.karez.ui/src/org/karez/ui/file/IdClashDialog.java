package org.karez.ui.file;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.karez.editing.field.Category;
import org.karez.io.inp.IdClashes;
import org.karez.model.text.Texts;
import org.karez.ui.widget.Icons;
import org.karez.ui.widget.RowList;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.ThemedDialog;
import org.karez.ui.widget.Widgets;

/** Shows the IDs that an imported network shares with the model, and asks what is to become of each kind. */
final class IdClashDialog extends ThemedDialog {
    private static final Texts TEXTS = DocumentOpener.TEXTS;
    private static final int MOST_SHOWN = 5000;

    private final Path file;
    private final IdClashes clashes;
    private final Map<EReference, IdClashes.Choice> chosen = new LinkedHashMap<>();

    IdClashDialog(Path file, IdClashes clashes) {
        super(TEXTS.get("clashes.title"));
        this.file = file;
        this.clashes = clashes;
        clashes.elements().keySet().forEach(family -> chosen.put(family, IdClashes.Choice.RENAME));
    }

    @Override
    protected void fill(Composite area) {
        Widgets.setText(Widgets.paragraph(area, Theme.TEXT), TEXTS.get("clashes", file.getFileName()));
        List<RowList.Row> rows = clashes.elements().values().stream()
                .flatMap(elements -> elements.stream().limit(MOST_SHOWN))
                .map(element -> new RowList.Row(Icons.of(Category.of(element)), Category.titleOf(element), "", ""))
                .toList();
        RowList<RowList.Row> list = new RowList<>(area, 1, Function.identity());
        list.setItems(rows, "");
        Widgets.filling(list, 560, list.rowHeight() * Math.clamp(rows.size(), 2, 8) + 4);
        Composite choices = Theme.SURFACE.behind(new Composite(area, SWT.NONE));
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(12, 6).applyTo(choices);
        clashes.elements().forEach((family, elements) -> offer(choices, family, elements.size()));
    }

    private void offer(Composite parent, EReference family, int count) {
        Label label = Theme.SURFACE.behind(new Label(parent, SWT.NONE));
        label.setText(TEXTS.get("clashes." + family.getName(), count));
        Combo combo = new Combo(parent, SWT.READ_ONLY);
        combo.setData(family.getName());
        combo.setItems(Stream.of(IdClashes.Choice.values())
                .map(choice -> TEXTS.get("clashes." + choice.id()))
                .toArray(String[]::new));
        combo.select(chosen.get(family).ordinal());
        combo.addListener(
                SWT.Selection, event -> chosen.put(family, IdClashes.Choice.values()[combo.getSelectionIndex()]));
    }

    /** The user's choices, as the value of the importer's parameter. */
    String choices() {
        return chosen.entrySet().stream()
                .map(choice ->
                        choice.getKey().getName() + ":" + choice.getValue().id())
                .collect(Collectors.joining(","));
    }
}
