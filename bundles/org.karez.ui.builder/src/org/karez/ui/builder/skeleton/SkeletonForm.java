package org.karez.ui.builder.skeleton;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.karez.builder.skeleton.Operation;
import org.karez.builder.skeleton.SkeletonOptions;
import org.karez.io.text.TypedNumbers;
import org.karez.model.Element;
import org.karez.model.Link;
import org.karez.model.Node;
import org.karez.model.text.Texts;
import org.karez.model.units.Quantity;
import org.karez.model.units.Units;
import org.karez.ui.desk.Document;
import org.karez.ui.query.QueryField;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.Widgets;

/** The controls that say what may be removed. */
final class SkeletonForm {
    private static final Texts TEXTS = SkeletonDialog.TEXTS;

    /** The key of a control's data that names the value that it holds. */
    private static final String KEY = "skeleton";

    private final Runnable changed;
    private final Text diameter;
    private final Text keep;
    private final Map<Operation, Button> operations = new EnumMap<>(Operation.class);
    private final List<Element> selected;
    private final Button keepSelected;
    private final Button removeFittings;

    SkeletonForm(Composite parent, Document document, Runnable changed) {
        this.changed = changed;
        Units units = Units.of(document.network());
        Composite first = row(parent, 6);
        diameter = Theme.TEXT.writes(Theme.SURFACE.behind(new Text(labelled(first, "diameter"), SWT.BORDER)));
        GridDataFactory.swtDefaults().hint(60, SWT.DEFAULT).applyTo(diameter);
        diameter.setText(units.isMetric() ? "150" : "6");
        diameter.addListener(SWT.Modify, event -> changed.run());
        name(diameter, "diameter");
        GridDataFactory.swtDefaults()
                .hint(48, SWT.DEFAULT)
                .applyTo(Theme.MUTED.writes(Widgets.label(first, units.symbol(Quantity.DIAMETER))));
        for (Operation operation : Operation.values()) {
            operations.put(operation, box(first, operation.label(), true));
        }

        keep = new QueryField(labelled(row(parent, 2), "keep"), () -> Optional.of(document), changed).text();
        keep.setMessage(TEXTS.get("keep.example"));
        name(keep, "keep");

        Composite last = row(parent, 2);
        selected = document.selected(Element.class).stream()
                .filter(element -> element instanceof Node || element instanceof Link)
                .toList();
        keepSelected = box(last, TEXTS.get("keepSelected", selected.size()), !selected.isEmpty());
        keepSelected.setEnabled(!selected.isEmpty());
        removeFittings = box(last, TEXTS.get("removeFittings"), false);
    }

    private static Composite row(Composite parent, int columns) {
        Composite row = Theme.SURFACE.behind(Widgets.wide(new Composite(parent, SWT.NONE)));
        GridLayoutFactory.fillDefaults().numColumns(columns).spacing(8, 0).applyTo(row);
        return row;
    }

    private static Composite labelled(Composite row, String key) {
        Theme.TEXT.writes(Widgets.label(row, TEXTS.get(key)));
        return row;
    }

    private static void name(Control control, String key) {
        control.setData(KEY, key);
        control.getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = TEXTS.get(key)));
    }

    private Button box(Composite parent, String text, boolean checked) {
        Button box = Theme.TEXT.writes(Theme.SURFACE.behind(new Button(parent, SWT.CHECK)));
        box.setText(text);
        box.setSelection(checked);
        box.addListener(SWT.Selection, event -> changed.run());
        return box;
    }

    /** A wrong entry is a {@code ProblemException}. */
    SkeletonOptions options() {
        return new SkeletonOptions(
                TypedNumbers.parse(TEXTS.get("diameter"), diameter.getText()),
                operations.keySet().stream()
                        .filter(operation -> operations.get(operation).getSelection())
                        .collect(Collectors.toSet()),
                keep.getText().isBlank() ? List.of() : List.of(keep.getText().strip()),
                keepSelected.getSelection() ? selected : List.of(),
                removeFittings.getSelection());
    }
}
