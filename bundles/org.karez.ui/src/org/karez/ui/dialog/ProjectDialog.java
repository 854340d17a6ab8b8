package org.karez.ui.dialog;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.Page;
import org.karez.editing.field.Category;
import org.karez.editing.field.Field;
import org.karez.editing.field.OptionSections;
import org.karez.editing.store.Template;
import org.karez.model.Network;
import org.karez.model.text.Texts;
import org.karez.ui.command.Editors;
import org.karez.ui.desk.Background;
import org.karez.ui.desk.Document;
import org.karez.ui.file.DocumentOpener;
import org.karez.ui.widget.FormDialog;
import org.karez.ui.widget.Theme;

/** The analysis options, and the project's defaults. */
public final class ProjectDialog extends FormDialog {
    static final Texts TEXTS = new Texts(ProjectDialog.class);

    private final Document document;
    private final boolean offersTemplate;
    private boolean keepsTemplate;

    private ProjectDialog(String key, Document document, List<Page> pages) {
        super(TEXTS.get(key), document.draft(), pages);
        this.document = document;
        offersTemplate = key.equals("defaults");
    }

    public static void options(Document document) {
        new ProjectDialog(
                        "options",
                        document,
                        Category.options().stream()
                                .map(each -> page(each, document))
                                .toList())
                .ask();
    }

    public static void limits(Document document) {
        new ProjectDialog(
                        "limits",
                        document,
                        List.of(new Page(TEXTS.get("limits"), OptionSections.limits(), document.network())))
                .ask();
    }

    public static void defaults(Document document) {
        Network network = document.network();
        ProjectDialog sheet = new ProjectDialog(
                "defaults",
                document,
                List.of(
                        new Page(TEXTS.get("defaults.ids"), OptionSections.prefixes(), network),
                        new Page(TEXTS.get("defaults.sizes"), OptionSections.sizes(), network),
                        page(Category.HYDRAULICS, document)));
        if (sheet.ask() && sheet.keepsTemplate) {
            Template template = DocumentOpener.template();
            Background.modal(TEXTS.get("defaults"), progress -> template.keep(Template.defaultsOf(network)));
        }
    }

    private static Page page(Category options, Document document) {
        return new Page(
                options.title(),
                options.sections(),
                options.objects(document.network()).getFirst());
    }

    @Override
    protected void fill(Composite area) {
        super.fill(area);
        if (offersTemplate) {
            Button keep = Theme.TEXT.writes(new Button(area, SWT.CHECK));
            keep.setText(TEXTS.get("defaults.keep"));
            keep.addListener(SWT.Selection, event -> keepsTemplate = keep.getSelection());
        }
    }

    @Override
    protected void enter(Field field, List<? extends EObject> objects, String text) {
        Editors.set(document, field, objects, text);
    }
}
