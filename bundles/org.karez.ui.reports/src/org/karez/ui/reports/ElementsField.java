package org.karez.ui.reports;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.karez.io.file.PendingFile;
import org.karez.io.format.Arguments;
import org.karez.io.format.ExistingFile;
import org.karez.io.format.Input;
import org.karez.io.inp.InpReader;
import org.karez.model.Element;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Node;
import org.karez.model.text.Texts;
import org.karez.reports.IdList;
import org.karez.reports.Parameter;
import org.karez.simulation.variables.ElementVariable;
import org.karez.ui.command.Commands;
import org.karez.ui.desk.Background;
import org.karez.ui.desk.Document;
import org.karez.ui.file.FileChooser;
import org.karez.ui.query.QueryCompletion;
import org.karez.ui.query.QueryField;
import org.karez.ui.widget.Icons;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.Widgets;

/** The elements of a report or a study: a query, a selection set, or IDs that follow the selection until typed in. */
final class ElementsField {
    private static final Texts TEXTS = ReportPane.TEXTS;
    private static final int MOST = 500;

    private final Text text;
    private final Document document;
    private final Parameter parameter;
    private final Function<List<Element>, Optional<ElementVariable>> variableFor;

    private final ToolItem follow;
    private boolean filling;

    ElementsField(
            Text text,
            Document document,
            Parameter parameter,
            Function<List<Element>, Optional<ElementVariable>> variableFor,
            Runnable changed) {
        this.text = text;
        this.document = document;
        this.parameter = parameter;
        this.variableFor = variableFor;

        follow = Widgets.tool(
                Theme.PANEL.behind(new ToolBar(text.getParent(), SWT.FLAT)),
                SWT.CHECK,
                Icons.get("select"),
                TEXTS.get("list.follow"),
                () -> {
                    if (followSelection()) {
                        changed.run();
                    }
                });
        follow.setSelection(true);
        ToolItem more = Widgets.tool(
                follow.getParent(),
                SWT.PUSH,
                Icons.get("more"),
                TEXTS.get("list.more"),
                () -> follow.getParent().getMenu().setVisible(true));
        Commands.contextMenu(more.getParent(), menu -> {
            menu.add(Commands.item(
                    TEXTS.get("list.add"),
                    !selected().isEmpty(),
                    () -> set(Stream.concat(IdList.read(text.getText()).stream(), selected().stream())
                            .distinct()
                            .toList())));
            menu.add(Commands.item(TEXTS.get("list.load"), true, this::load));
            menu.add(Commands.item(TEXTS.get("list.save"), !text.getText().isBlank(), this::save));
            menu.add(new Separator());
            menu.add(Commands.item(TEXTS.get("list.query"), true, () -> QueryField.build(text, document)));
            QueryField.addSets(menu, text, document);
        });
        new QueryCompletion(text, () -> document.draft().catalogue(), false);
        text.addListener(SWT.Modify, event -> {
            follow.setSelection(follow.getSelection() && filling);
            if (!filling && !text.isFocusControl()) {
                changed.run();
            }
        });
    }

    private List<String> selected() {
        List<Element> all = document.selected(Element.class).stream()
                .filter(each -> parameter.kinds().contains(each.eClass()))
                .toList();
        Stream<Element> suitable = all.stream();
        if (parameter.family().isEmpty()) {
            Optional<ElementVariable> variable = variableFor.apply(follow.getSelection() ? all : List.of());
            suitable = suitable.filter(each -> each instanceof Node
                    ? variable.map(ElementVariable::appliesToNodes).orElse(true)
                    : variable.filter(ElementVariable::appliesToLinks).isPresent());
        }
        return suitable.limit(MOST).map(Element::getId).toList();
    }

    /** Returns whether it took the selection. One that is too small leaves the list as it is. */
    boolean followSelection() {
        List<String> ids = follow.getSelection() ? selected() : List.of();
        if (ids.isEmpty() || ids.size() < parameter.least()) {
            return false;
        }
        filling = true;
        text.setText(IdList.write(ids));
        filling = false;
        return true;
    }

    void setFollowing(boolean following) {
        follow.setSelection(following);
    }

    void stopFollowing() {
        follow.setSelection(follow.getSelection() && text.getText().isBlank());
    }

    private void set(List<String> ids) {
        text.setText(IdList.write(ids));
    }

    private static Map<String, List<String>> kinds() {
        return Map.of(TEXTS.get("list.files"), List.of("pro", "txt"));
    }

    /** A title may stand on the first line, as in EPANET's files of profiles, and then comes an ID on each. */
    private void load() {
        FileChooser.toOpen(parameter.label(), kinds())
                .flatMap(file -> Background.modal(
                        parameter.label(),
                        progress -> new Input(file, Arguments.NONE, null)
                                .text()
                                .text()
                                .lines()
                                .map(InpReader::strip)
                                .filter(line -> !line.isEmpty())
                                .limit(MOST + 1)
                                .toList()))
                .ifPresent(lines -> set(lines.stream()
                        .skip(lines.isEmpty() || isId(lines.getFirst()) ? 0 : 1)
                        .toList()));
    }

    private boolean isId(String line) {
        return Stream.of(Literals.NODE, Literals.LINK)
                .anyMatch(family -> document.draft().ids().find(family, line) != null);
    }

    private void save() {
        String lines =
                TEXTS.get("list.title", document.name()) + "\n" + String.join("\n", IdList.read(text.getText())) + "\n";
        FileChooser.toSave(parameter.label(), kinds(), document.source().stem())
                .ifPresent(file -> Background.modal(parameter.label(), progress -> {
                    ExistingFile.requireReplaceable(file, null);
                    try (PendingFile pending = new PendingFile(file, 0)) {
                        pending.write(UTF_8.encode(lines));
                        pending.commit();
                    }
                    return file;
                }));
    }
}
