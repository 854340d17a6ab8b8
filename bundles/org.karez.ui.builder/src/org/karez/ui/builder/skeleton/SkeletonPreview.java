package org.karez.ui.builder.skeleton;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.TabItem;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.karez.model.Networks;
import org.karez.reports.content.Block;
import org.karez.reports.content.Column;
import org.karez.reports.content.Content;
import org.karez.reports.content.Table;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.Widgets;

/** Shows the report of a skeleton: its summary on one tab, and each table on another. */
final class SkeletonPreview {
    private final TabFolder tabs;
    private final ScrolledComposite scroller;
    private final Composite summary;

    SkeletonPreview(Composite parent) {
        tabs = Widgets.filling(new TabFolder(parent, SWT.NONE), 860, 370);
        scroller = new ScrolledComposite(tabs, SWT.V_SCROLL);
        summary = Theme.SURFACE.behind(new Composite(scroller, SWT.NONE));
        GridLayoutFactory.fillDefaults().margins(12, 10).spacing(8, 6).applyTo(summary);
        scroller.setContent(summary);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.addListener(SWT.Resize, event -> fitSummary());
        addTab(SkeletonDialog.TEXTS.get("summary"), scroller);
    }

    /** Shows a text in place of a report. */
    void say(String text, Theme colour) {
        showSummary(page -> paragraph(page, text, colour));
    }

    void show(Content report) {
        showSummary(page -> {
            for (Block block : report.blocks()) {
                if (block instanceof Block.Figures figures) {
                    addFigures(page, figures.figures());
                } else if (block instanceof Block.Paragraph text) {
                    paragraph(page, text.text(), text.warning() ? Theme.ERROR : Theme.TEXT);
                }
            }
        });
        Networks.only(Table.class, report.blocks()).forEach(this::addTable);
    }

    private void showSummary(Consumer<Composite> filler) {
        tabs.setSelection(0);
        while (tabs.getItemCount() > 1) {
            TabItem tab = tabs.getItem(1);
            tab.getControl().dispose();
            tab.dispose();
        }
        Stream.of(summary.getChildren()).forEach(Control::dispose);
        filler.accept(summary);
        fitSummary();
    }

    private void fitSummary() {
        scroller.setMinHeight(summary.computeSize(Math.max(scroller.getClientArea().width, 200), SWT.DEFAULT).y);
        summary.layout(true, true);
    }

    private void addTab(String title, Control control) {
        TabItem tab = new TabItem(tabs, SWT.NONE);
        tab.setText(title);
        tab.setControl(control);
    }

    private static void paragraph(Composite page, String text, Theme colour) {
        Widgets.setText(Widgets.paragraph(page, colour), text);
    }

    private static void addFigures(Composite page, List<Block.Figure> figures) {
        Composite row = Theme.SURFACE.behind(Widgets.wide(new Composite(page, SWT.NONE)));
        GridLayoutFactory.fillDefaults()
                .numColumns(figures.size())
                .spacing(48, 0)
                .extendedMargins(0, 0, 0, 4)
                .applyTo(row);
        figures.forEach(figure -> Theme.MUTED.writes(Widgets.label(row, figure.label())));
        figures.forEach(
                figure -> Theme.TEXT.writes(Widgets.label(row, figure.text())).setFont(Theme.font(1.5, SWT.BOLD)));
        figures.forEach(figure -> Theme.MUTED.writes(Widgets.label(row, figure.note())));
    }

    private void addTable(Table table) {
        var grid = new org.eclipse.swt.widgets.Table(tabs, SWT.VIRTUAL | SWT.FULL_SELECTION);
        for (Column column : table.columns()) {
            TableColumn shown = new TableColumn(grid, column.isText() ? SWT.LEAD : SWT.TRAIL);
            shown.setText(column.title());
            shown.setWidth(190);
        }
        if (!table.columns().getLast().isText()) {
            // GTK stretches the last column, which would take its numbers far from the others.
            new TableColumn(grid, SWT.NONE).setWidth(1);
        }
        grid.setHeaderVisible(true);
        grid.addListener(
                SWT.SetData,
                event -> ((TableItem) event.item)
                        .setText(table.texts(event.index).toArray(String[]::new)));
        grid.setItemCount(table.rowCount());
        addTab(table.title(), grid);
    }
}
