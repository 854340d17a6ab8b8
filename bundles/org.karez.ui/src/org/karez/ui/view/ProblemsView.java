package org.karez.ui.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.karez.editing.field.Category;
import org.karez.model.Links;
import org.karez.model.geometry.Box;
import org.karez.model.geometry.Point;
import org.karez.model.problem.FixChoices;
import org.karez.model.problem.Problem;
import org.karez.model.problem.QuickFix;
import org.karez.model.text.Texts;
import org.karez.ui.command.Commands;
import org.karez.ui.command.ContextMenus;
import org.karez.ui.command.Editors;
import org.karez.ui.desk.Background;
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

    private static final int MOST_FIXES = 4;

    /** From this many links, a fix that searches the network works on a copy, in the background. */
    private static final int LARGE = 20_000;

    private final DocumentManager documentManager = DocumentManager.current();
    private RowList<Problem> list;
    private Composite fixBar;
    private final List<Button> fixButtons = new ArrayList<>();
    private boolean selecting;

    @Override
    public void createPartControl(Composite parent) {
        Manual.about(parent, "errors.md");
        list = Widgets.filling(new RowList<>(Theme.SURFACE.behind(Widgets.stack(parent)), 2, Alerts::rowOf));
        fixBar = Theme.PANEL.behind(Widgets.row(parent, MOST_FIXES, 6));
        IntStream.range(0, MOST_FIXES)
                .forEach(place -> fixButtons.add(Widgets.button(
                        fixBar,
                        "",
                        () -> currentFixes().stream().skip(place).findFirst().ifPresent(this::apply))));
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
            currentFixes().forEach(found -> menu.add(Commands.item(labelOf(found), true, () -> apply(found))));
            menu.add(Commands.item(TEXTS.get("copyProblems"), !list.items().isEmpty(), this::copy));
        }));
        documentManager.listen(list, this::follow);
        follow(new DocumentEvent(DocumentEvent.Kind.DOCUMENT));
    }

    private Optional<QuickFix> currentFix() {
        return list.current().flatMap(problem -> documentManager.active().flatMap(document -> document.fixOf(problem)));
    }

    private List<QuickFix> currentFixes() {
        return currentFix().map(FixChoices::of).orElse(List.of());
    }

    private Optional<FixChoices> currentChoices() {
        return currentFix()
                .map(QuickFix::change)
                .filter(FixChoices.class::isInstance)
                .map(FixChoices.class::cast);
    }

    private String labelOf(QuickFix found) {
        return currentChoices().isPresent() ? found.label() : TEXTS.get("fix", found.label());
    }

    private void apply(QuickFix found) {
        Document document = documentManager.active().orElseThrow();
        EObject subject = list.current().orElseThrow().subject();
        try {
            if (currentChoices().isPresent() && document.network().getLinks().size() >= LARGE) {
                Background.rework(document, found.label(), copy -> {
                    found.change().accept(copy);
                    return copy;
                });
            } else {
                document.edit(found.label(), () -> found.change().accept(subject));
            }
            // The problem stays listed until the model has been checked again.
            fixButtons.forEach(button -> button.setEnabled(false));
        } catch (RuntimeException e) {
            Alerts.failure(e);
        }
    }

    private void offerFix() {
        List<QuickFix> fixes = currentFixes();
        for (int i = 0; i < MOST_FIXES; i++) {
            fixButtons.get(i).setText(i < fixes.size() ? Commands.escaped(labelOf(fixes.get(i))) : "");
            fixButtons.get(i).setEnabled(true);
            Widgets.show(fixButtons.get(i), i < fixes.size());
        }
        if (Widgets.show(fixBar, !fixes.isEmpty()) || !fixes.isEmpty()) {
            fixBar.getParent().layout(true, true);
        }
    }

    /** Shows the streets around a doubt, as its subject may be a long main. */
    private static void zoomTo(Point place, Document document) {
        double reach = Links.usualSpan(document.network()).orElse(1);
        document.surface()
                .ifPresent(map ->
                        map.show(new Box(place.x() - reach, place.y() - reach, place.x() + reach, place.y() + reach)));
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
        Optional<Point> place = currentChoices().map(FixChoices::place);
        if (subject.isPresent() && place.isPresent()) {
            zoomTo(place.get(), document);
        } else if (subject.isPresent()) {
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
