package org.karez.ui.widget;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.karez.editing.Draft;
import org.karez.editing.field.FieldSection;

/** A dialog of forms, on tabs if there are several. */
public class FormDialog extends EditDialog {
    /** One form, and the object that it shows. */
    public record Page(String title, List<FieldSection> sections, EObject subject) {}

    private static final int TALLEST = 560;

    private final List<Page> pages;

    public FormDialog(String title, Draft draft, List<Page> pages) {
        super(title, draft);
        this.pages = pages;
    }

    /** A dialog with a single page. */
    public FormDialog(String title, Draft draft, List<FieldSection> sections, EObject subject) {
        this(title, draft, List.of(new Page(title, sections, subject)));
    }

    @Override
    protected void fill(Composite area) {
        CTabFolder tabs = pages.size() == 1 ? null : Widgets.filling(new CTabFolder(area, SWT.FLAT));
        int height = 0;
        int width = 420;
        for (Page page : pages) {
            ScrolledComposite scrolled =
                    Theme.SURFACE.behind(new ScrolledComposite(tabs == null ? area : tabs, SWT.V_SCROLL));
            Form form = Theme.SURFACE.behind(form(scrolled, page.sections(), page.subject()));
            Form.scroll(scrolled, form);
            height = Math.max(height, form.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
            width = Math.max(width, form.computeSize(SWT.DEFAULT, SWT.DEFAULT).x + 110);
            if (tabs != null) {
                CTabItem tab = new CTabItem(tabs, SWT.NONE);
                tab.setText("  " + page.title() + "  ");
                tab.setControl(scrolled);
            }
        }
        if (tabs != null) {
            tabs.setSelection(0);
            tabs.setTabHeight(26);
        }
        // Leave room for an error message of two lines.
        Widgets.filling(area.getChildren()[0], width, Math.min(height + 40, TALLEST));
    }
}
