package org.karez.ui.dialog;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.karez.model.AttributeDefinition;
import org.karez.model.AttributeType;
import org.karez.model.ElementKinds;
import org.karez.model.attribute.Attributes;
import org.karez.model.text.Names;
import org.karez.model.text.Texts;
import org.karez.model.units.UnitLabels;
import org.karez.ui.desk.Document;
import org.karez.ui.help.Manual;
import org.karez.ui.widget.Alerts;
import org.karez.ui.widget.RowList;
import org.karez.ui.widget.ThemedDialog;
import org.karez.ui.widget.Widgets;

/** The user attributes of a project, to add, change and delete. */
public final class AttributeListDialog extends ThemedDialog {
    private static final Texts TEXTS = ProjectDialog.TEXTS;

    private final Document document;
    private final List<Button> forChosen = new ArrayList<>();
    private RowList<AttributeDefinition> list;

    /** By name, since a change replaces the definition. Null for none. */
    private String chosen;

    public AttributeListDialog(Document document) {
        super(TEXTS.get("attributes.title"));
        this.document = document;
    }

    @Override
    protected void fill(Composite area) {
        Manual.about(getShell(), "variables.md");
        Widgets.lead(area, TEXTS.get("attributes.lead"));
        list = Widgets.filling(new RowList<>(area, 2, AttributeListDialog::rowOf), 520, 280);
        list.onSelect(
                some -> {
                    chosen = some.isEmpty() ? chosen : some.getFirst().getName();
                    refresh();
                },
                each -> each.getName().equals(chosen));
        list.onOpen(this::edit);
        Composite buttons = Widgets.row(area, 3, 0);
        Widgets.button(buttons, TEXTS.get("attributes.new"), () -> edit(null));
        forChosen.add(Widgets.button(
                buttons, TEXTS.get("attributes.edit"), () -> definition().ifPresent(this::edit)));
        forChosen.add(Widgets.button(buttons, TEXTS.get("attributes.delete"), this::delete));
        refresh();
    }

    private static RowList.Row rowOf(AttributeDefinition attribute) {
        return new RowList.Row(
                null,
                UnitLabels.titled(attribute.getName(), Objects.toString(attribute.getUnit(), "")),
                ElementKinds.named(attribute.getKinds()).stream()
                        .map(AttributeDialog::titleOf)
                        .collect(Collectors.joining(", ")),
                Names.of(attribute.getType())
                        + (attribute.getType() == AttributeType.CHOICE
                                ? ": " + String.join(", ", attribute.getChoices())
                                : ""));
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CLOSE_LABEL, true);
    }

    private Optional<AttributeDefinition> definition() {
        return Optional.ofNullable(chosen).flatMap(name -> Attributes.named(document.network(), name));
    }

    private void refresh() {
        list.setItems(List.copyOf(document.network().getAttributeDefinitions()), TEXTS.get("attributes.none"));
        forChosen.forEach(button -> button.setEnabled(definition().isPresent()));
    }

    /** Null is for a new one. */
    private void edit(AttributeDefinition attribute) {
        AttributeDialog sheet = new AttributeDialog(document, attribute);
        if (sheet.ask()) {
            chosen = sheet.name();
            refresh();
        }
    }

    private void delete() {

        if (Alerts.confirm(title(), TEXTS.get("attributes.sure", chosen), TEXTS.get("attributes.delete"))) {
            document.edit(
                    TEXTS.get("attributes.deleted"),
                    () -> Attributes.remove(document.network(), definition().orElseThrow()));
            refresh();
        }
    }
}
