package org.karez.ui.command;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.menus.UIElement;
import org.karez.editing.Draft;
import org.karez.editing.edit.Conversion;
import org.karez.editing.edit.Drawing;
import org.karez.editing.edit.Merging;
import org.karez.editing.edit.Splitting;
import org.karez.editing.field.Category;
import org.karez.model.Element;
import org.karez.model.Junction;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Link;
import org.karez.model.Links;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.ui.desk.Desk;
import org.karez.ui.desk.Document;
import org.karez.ui.dialog.FindSheet;
import org.karez.ui.dialog.GroupEditSheet;
import org.karez.ui.widget.Alerts;

/** The commands of the Edit menu. */
public final class EditHandler extends NamedHandler implements IElementUpdater {
    @Override
    protected Runnable action(String command, Document document) {
        if (document == null) {
            return null;
        }
        Draft draft = document.draft();
        // A field, a table or a list may have a selection of its own; the map has only the document's.
        Control focus = Display.getCurrent().getFocusControl();
        boolean hasSubject = !document.selection().isEmpty() || (focus != null && focus.getClass() != Canvas.class);
        return switch (command) {
            case "undo" -> draft.history()::undo;
            case "redo" -> draft.history()::redo;
            case "cut" -> when(hasSubject, () -> Copying.cut(document));
            case "copy" -> when(hasSubject, () -> Copying.copy(document));
            case "paste" -> () -> Copying.paste(document);
            case "pasteProperties" ->
                when(Copying.canPasteProperties(document), () -> Copying.pasteProperties(document));
            case "delete" -> when(hasSubject, () -> Deleting.delete(document));
            case "selectAll" -> () -> selectAll(document);
            case "find" -> () -> new FindSheet(document).open();
            case "groupEdit" -> () -> new GroupEditSheet(document).open();
            case "edit" -> when(!document.selection().isEmpty(), () -> Editors.open(document));
            default -> networkAction(command, document);
        };
    }

    private static Runnable networkAction(String command, Document document) {
        Draft draft = document.draft();
        return switch (command) {
            case "reverse" ->
                when(
                        selects(document, Link.class::isInstance),
                        () -> Drawing.reverse(draft, document.selected(Link.class)));
            case "split" ->
                document.only().orElse(null) instanceof Pipe pipe
                                && !Links.path(pipe).isEmpty()
                        ? () -> document.select(List.of(Splitting.halve(draft, pipe)))
                        : null;
            case "merge" ->
                when(
                        document.selection().stream()
                                        .filter(Node.class::isInstance)
                                        .limit(2)
                                        .count()
                                == 2,
                        () -> merge(document));
            default -> {
                EClass kind =
                        Category.valueOf(command.substring("convert.".length())).kind();
                EReference family = Networks.familyOf(kind);
                yield when(
                        selects(
                                document,
                                each -> family.equals(each.eContainingFeature()) && !kind.equals(each.eClass())),
                        () -> convert(document, kind));
            }
        };
    }

    private static boolean selects(Document document, Predicate<EObject> test) {
        return document.selection().stream().anyMatch(test);
    }

    /** Undo and redo must work from a field that is being typed in, so only their buttons go grey. */
    @Override
    public boolean isEnabled() {
        boolean typing = Display.getCurrent() != null && Display.getCurrent().getFocusControl() instanceof Text;
        return super.isEnabled() && (typing || !List.of("undo", "redo").contains(name()) || step().isPresent());
    }

    private Optional<String> step() {
        return Desk.current()
                .active()
                .map(document -> document.draft().history())
                .flatMap(history -> name().equals("undo") ? history.undoLabel() : history.redoLabel());
    }

    @Override
    @SuppressWarnings("rawtypes") // The platform declares it so.
    public void updateElement(UIElement element, Map parameters) {
        if (List.of("undo", "redo").contains(name())) {
            element.setText(Commands.TEXTS.get(name(), step().orElse("")).strip());
        }
    }

    private static void selectAll(Document document) {
        Network network = document.network();
        document.select(Stream.of(
                        network.getNodes(), network.getLinks(), network.getMap().getLabels())
                .<EObject>flatMap(List::stream)
                .toList());
    }

    private static void merge(Document document) {
        Merging merging = new Merging(document.draft(), document.selected(Node.class));
        if (!merging.innerLinks().affectsOthers()
                || Deleting.confirm(Commands.TEXTS.get("merge.innerLinks"), merging.innerLinks())) {
            document.select(List.of(merging.apply()));
        }
    }

    private static void convert(Document document, EClass kind) {
        long drawing = document.selected(Junction.class).stream()
                .filter(junction -> junction.getEmitterCoefficient() != 0
                        || junction.getDemands().stream().anyMatch(demand -> demand.getBaseFlow() != 0))
                .count();
        boolean loses = drawing > 0 && (kind.equals(Literals.TANK) || kind.equals(Literals.RESERVOIR));
        String question = Commands.TEXTS.get("convert.demands", Category.JUNCTION.count((int) drawing));
        if (!loses
                || Alerts.confirm(Commands.TEXTS.get("convert.title"), question, Commands.TEXTS.get("convert.yes"))) {
            document.select(Conversion.convert(document.draft(), document.selected(Element.class), kind));
        }
    }
}
