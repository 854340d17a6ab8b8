package org.karez.ui.widget;

import java.util.List;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.karez.model.problem.Problem;

/** Shows problems in full, each with its remedy, in lines that wrap. */
final class ProblemsDialog extends ThemedDialog {
    private static final int WIDTH = 720;
    private static final int TALLEST = 440;
    private static final int MOST_SHOWN = 100;

    private final String lead;
    private final List<Problem> problems;

    ProblemsDialog(String title, String lead, List<Problem> problems) {
        super(title);
        this.lead = lead;
        this.problems = problems;
    }

    @Override
    protected void fill(Composite area) {
        Widgets.setText(Widgets.paragraph(area, Theme.TEXT), lead);
        ScrolledComposite scrolled = Theme.SURFACE.behind(new ScrolledComposite(area, SWT.V_SCROLL));
        Composite list = Theme.SURFACE.behind(new Composite(scrolled, SWT.NONE));
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(8, 2).applyTo(list);
        problems.stream().limit(MOST_SHOWN).map(Alerts::rowOf).forEach(row -> add(list, row));
        scrolled.setContent(list);
        scrolled.setExpandHorizontal(true);
        scrolled.setExpandVertical(true);
        scrolled.addListener(
                SWT.Resize,
                event -> scrolled.setMinHeight(list.computeSize(scrolled.getClientArea().width, SWT.DEFAULT).y));
        Widgets.filling(scrolled, WIDTH, Math.min(list.computeSize(WIDTH, SWT.DEFAULT).y + 8, TALLEST));
        if (problems.size() > MOST_SHOWN) {
            Widgets.setText(
                    Widgets.paragraph(area, Theme.MUTED),
                    Alerts.TEXTS.get("moreProblems", problems.size() - MOST_SHOWN));
        }
    }

    private static void add(Composite list, RowList.Row row) {
        Label icon = Theme.SURFACE.behind(new Label(list, SWT.NONE));
        icon.setImage(row.icon());
        GridDataFactory.swtDefaults()
                .align(SWT.BEGINNING, SWT.BEGINNING)
                .span(1, 2)
                .indent(0, 8)
                .applyTo(icon);
        Label cause = Theme.SURFACE.behind(Widgets.paragraph(list, Theme.TEXT));
        ((GridData) cause.getLayoutData()).verticalIndent = 8;
        Widgets.setText(cause, (row.text() + "   " + row.aside()).strip());
        Widgets.setText(Theme.SURFACE.behind(Widgets.paragraph(list, Theme.MUTED)), row.below());
    }

    @Override
    protected void createButtonsForButtonBar(Composite bar) {
        createButton(bar, OK, IDialogConstants.OK_LABEL, true).setFocus();
    }
}
