package org.karez.ui.dialog;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.karez.editing.edit.ModelReplacement;
import org.karez.io.inp.InpRepair;
import org.karez.model.problem.Problem;
import org.karez.model.text.Texts;
import org.karez.ui.desk.Background;
import org.karez.ui.desk.Document;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.ThemedDialog;
import org.karez.ui.widget.Widgets;

/** Lets the user correct a line of the model's file that could not be read. */
public final class RepairLineDialog extends ThemedDialog {
    private static final Texts TEXTS = ProjectDialog.TEXTS;

    private final Problem problem;
    private String line;

    private RepairLineDialog(Problem problem, String line) {
        super(TEXTS.get("mend", problem.location().line()));
        this.problem = problem;
        this.line = line;
    }

    /** Opens the dialog for a live problem that has a line number. */
    public static void show(Document document, Problem problem) {
        int number = problem.location().line();
        String title = TEXTS.get("mend", number);
        Background.modal(title, progress -> new InpRepair(document.network()))
                .filter(mending -> mending.has(number))
                .ifPresent(mending -> {
                    RepairLineDialog sheet = new RepairLineDialog(problem, mending.line(number));
                    if (sheet.ask()) {
                        Background.modal(title, progress -> mending.with(number, sheet.line))
                                .ifPresent(mended -> ModelReplacement.apply(document.draft(), title, mended));
                    }
                });
    }

    @Override
    protected void fill(Composite area) {
        Widgets.setText(Widgets.paragraph(area, Theme.TEXT), problem.cause() + "\n" + problem.remedy());
        Text text = new Text(area, SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, false).hint(680, SWT.DEFAULT).applyTo(text);
        text.setFont(JFaceResources.getTextFont());
        text.setText(line);
        int at = Math.max(line.indexOf(problem.location().token()), 0);
        text.setFocus();
        text.setSelection(at, at + problem.location().token().length());
        text.addListener(SWT.Modify, event -> line = text.getText());
        Widgets.setText(Widgets.paragraph(area, Theme.MUTED), TEXTS.get("mend.help"));
    }
}
