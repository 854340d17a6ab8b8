package org.karez.ui.view;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.karez.editing.field.Category;
import org.karez.model.problem.Problem;
import org.karez.model.problem.QuickFix;
import org.karez.model.text.Texts;
import org.karez.ui.command.Commands;
import org.karez.ui.command.ContextMenus;
import org.karez.ui.command.Editors;
import org.karez.ui.desk.Document;
import org.karez.ui.desk.DocumentEvent;
import org.karez.ui.desk.DocumentManager;
import org.karez.ui.dialog.RepairLineDialog;
import org.karez.ui.help.Manual;
import org.karez.ui.widget.Alerts;
import org.karez.ui.widget.EditTarget;
import org.karez.ui.widget.Icons;
import org.karez.ui.widget.RowList;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.Widgets;

/** The errors and warnings of the model, of its file and of its last run. */
public final class ProblemsView extends ViewPart {
    private static final Texts TEXTS = BrowserView.TEXTS;

    private final DocumentManager documentManager = DocumentManager.current();
    private RowList<Problem> list;
    private Composite fixBar;
    private Button fix;
    private boolean selecting;

    @Override
    public void createPartControl(Composite parent) {
        Manual.about(parent, "errors.md");
        list = Widgets.filling(new RowList<>(Theme.SURFACE.behind(Widgets.stack(parent)), 2, Alerts::rowOf));
        fixBar = Theme.PANEL.behind(Widgets.row(parent, 1, 6));
        fix = Widgets.button(fixBar, "", this::applyFix);
        list.onSelect(
                this::select,
                problem -> subjectOf(problem)
                        .map(subject -> documentManager
                                .active()
                                .orElseThrow()
                                .selection()
                                .contains(subject))
                        .orElseGet(() -> list.current().equals(Optional.of(problem))));
        list.onOpen(this::open);
        EditTarget.attach(list, action -> action == EditTarget.Action.COPY && copy());
        getSite().setSelectionProvider(documentManager.selectionProvider());
        ContextMenus.register(getSite(), "org.karez.ui.problems.contextMenu", Commands.contextMenu(list, menu -> {
            currentFix().ifPresent(found -> menu.add(Commands.item(labelOf(found), true, this::applyFix)));
            menu.add(Commands.item(TEXTS.get("copyProblems"), !list.items().isEmpty(), this::copy));
        }));
        documentManager.listen(list, this::follow);
        follow(new DocumentEvent(DocumentEvent.Kind.DOCUMENT));
    }

    private Optional<QuickFix> currentFix() {
        return list.current().flatMap(problem -> documentManager.active().flatMap(document -> document.fixOf(problem)));
    }

    private static String labelOf(QuickFix found) {
        return TEXTS.get("fix", found.label());
    }

    private void applyFix() {
        currentFix().ifPresent(found -> {
            EObject subject = list.current().orElseThrow().subject();
            try {
                documentManager
                        .active()
                        .orElseThrow()
                        .edit(found.label(), () -> found.change().accept(subject));
                // The problem stays listed until the model has been checked again.
                fix.setEnabled(false);
            } catch (RuntimeException e) {
                Alerts.failure(e);
            }
        });
    }

    private void offerFix() {
        Optional<QuickFix> found = currentFix();
        fix.setText(found.map(ProblemsView::labelOf).map(Commands::escaped).orElse(""));
        fix.setEnabled(true);
        if (Widgets.show(fixBar, found.isPresent()) || found.isPresent()) {
            fixBar.getParent().layout(true, true);
        }
    }

    private boolean copy() {
        EditTarget.setClipboardText(
                list.items().stream().map(problem -> problem + "\n").collect(Collectors.joining()));
        return true;
    }

    private Optional<EObject> subjectOf(Problem problem) {
        return Category.ownerOf(problem.subject())
                .filter(subject ->
                        documentManager.active().orElseThrow().draft().holds(subject));
    }

    private void select(List<Problem> chosen) {
        selecting = true;
        documentManager
                .active()
                .orElseThrow()
                .select(chosen.stream()
                        .flatMap(problem -> subjectOf(problem).stream())
                        .toList());
        selecting = false;
        offerFix();
    }

    private void open(Problem problem) {
        Document document = documentManager.active().orElseThrow();
        Optional<EObject> subject = subjectOf(problem);
        if (subject.isPresent()) {
            document.reveal(List.of(subject.get()));
            Editors.open(document);
            if (problem.property() != null
                    && DocumentManager.page().getActivePart() instanceof PropertiesView properties) {
                properties.focus(problem.property().getName());
            }
        } else if (problem.isError()
                && problem.location() != null
                && problem.location().line() > 0) {
            RepairLineDialog.show(document, problem);
        } else {
            Alerts.problem(problem);
        }
    }

    private void follow(DocumentEvent event) {
        if (event.is(DocumentEvent.Kind.DOCUMENT, DocumentEvent.Kind.PROBLEMS)) {
            List<Problem> problems =
                    documentManager.active().map(Document::problems).orElse(List.of());
            list.setItems(problems, TEXTS.get("noProblems"));
            setPartName(problems.isEmpty() ? TEXTS.get("problems") : TEXTS.get("problems.count", problems.size()));
            setTitleImage(Icons.get(
                    problems.isEmpty() ? "problems" : problems.getFirst().isError() ? "error" : "warning"));
            offerFix();
        } else if (event.is(DocumentEvent.Kind.SELECTION)) {
            Optional<EObject> only =
                    documentManager.active().flatMap(Document::only).filter(object -> !selecting);
            only.flatMap(object -> list.items().stream()
                            .filter(problem -> subjectOf(problem).equals(only))
                            .findFirst())
                    .ifPresent(list::reveal);
            offerFix();
            list.redraw();
        }
    }

    @Override
    public void setFocus() {
        list.setFocus();
    }
}
