package org.karez.ui.builder;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.Widgets;

/** A grid of controls that scrolls, and is filled afresh as a whole. */
final class ScrolledForm {
    private final ScrolledComposite scroller;
    private final int columns;

    ScrolledForm(Composite parent, int columns, int width, int height) {
        this.columns = columns;
        scroller = Widgets.filling(new ScrolledComposite(parent, SWT.V_SCROLL), width, height);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
    }

    /** The headings are keys of texts, or empty. */
    void fill(List<String> headings, Consumer<Composite> rows) {
        Stream.of(scroller.getChildren()).forEach(Control::dispose);
        Composite grid = Theme.SURFACE.behind(new Composite(scroller, SWT.NONE));
        GridLayoutFactory.fillDefaults()
                .numColumns(columns)
                .spacing(10, 3)
                .extendedMargins(0, 12, 0, 0)
                .applyTo(grid);
        headings.forEach(
                key -> Theme.MUTED.writes(Widgets.label(grid, key.isEmpty() ? "" : BuildWizard.TEXTS.get(key))));
        rows.accept(grid);
        scroller.setContent(grid);
        scroller.setMinHeight(grid.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
    }

    static Text field(Composite grid, String key, String label, String text, int width) {
        Text field = BuildWizard.named(new Text(grid, SWT.BORDER), key, label);
        field.setText(text);
        GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT).applyTo(field);
        return field;
    }

    /** A list of values to choose from, which the mouse wheel does not change while it scrolls the form. */
    static <T> Combo choice(
            Composite grid,
            String key,
            String label,
            List<T> values,
            Function<T, String> text,
            T chosen,
            Consumer<T> onChoice) {
        Combo combo =
                BuildWizard.named(Widgets.choice(grid, values.stream().map(text).toList()), key, label);
        combo.select(values.indexOf(chosen));
        combo.addListener(SWT.Selection, event -> onChoice.accept(values.get(combo.getSelectionIndex())));
        combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).applyTo(combo);
        return combo;
    }
}
