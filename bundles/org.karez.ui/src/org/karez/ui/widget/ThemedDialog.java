package org.karez.ui.widget;

import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;

/** A dialog in Karez's colours, which can be resized. */
public abstract class ThemedDialog extends Dialog {
    private final String title;

    protected ThemedDialog(String title) {
        super(Alerts.shell());
        this.title = title;
    }

    /** Fills a grid of one column. */
    protected abstract void fill(Composite area);

    protected String title() {
        return title;
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(title);
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createContents(Composite parent) {
        Control contents = super.createContents(Theme.PANEL.behind(parent));
        Theme.PANEL.behind(contents);
        return contents;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = Theme.SURFACE.behind(Widgets.filling(new Composite(parent, SWT.NONE)));
        GridLayoutFactory.fillDefaults().margins(12, 10).spacing(8, 8).applyTo(area);
        fill(area);
        Widgets.line(parent);
        return area;
    }

    /** In the middle of its window. JFace would put it higher, over the toolbar. */
    @Override
    protected org.eclipse.swt.graphics.Point getInitialLocation(org.eclipse.swt.graphics.Point size) {
        Rectangle over = getParentShell().getBounds();
        return new org.eclipse.swt.graphics.Point(
                over.x + (over.width - size.x) / 2, over.y + (over.height - size.y) / 2);
    }

    /** Returns whether the user chose OK. */
    public boolean ask() {
        return open() == OK;
    }
}
