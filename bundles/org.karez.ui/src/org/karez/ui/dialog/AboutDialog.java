package org.karez.ui.dialog;

import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.karez.io.Version;
import org.karez.ui.widget.Icons;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.ThemedDialog;
import org.karez.ui.widget.Widgets;

/** The name, version and licence. */
public final class AboutDialog extends ThemedDialog {
    public AboutDialog() {
        super(ProjectDialog.TEXTS.get("about"));
    }

    @Override
    protected void fill(Composite area) {
        Composite row = Widgets.row(area, 2, 12);
        new Label(row, SWT.NONE).setImage(Icons.get("karez", 72));
        Label text = Theme.TEXT.writes(Widgets.label(row, ProjectDialog.TEXTS.get("about.text", Version.current())));
        GridDataFactory.swtDefaults().indent(12, 0).applyTo(text);
    }

    @Override
    protected void createButtonsForButtonBar(Composite bar) {
        createButton(bar, OK, IDialogConstants.CLOSE_LABEL, true);
    }
}
