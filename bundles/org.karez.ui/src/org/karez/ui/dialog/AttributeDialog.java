package org.karez.ui.dialog;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.karez.editing.edit.AttributeEdits;
import org.karez.editing.field.Category;
import org.karez.model.AttributeDefinition;
import org.karez.model.AttributeType;
import org.karez.model.ElementKinds;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.attribute.Attributes;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Names;
import org.karez.model.text.Texts;
import org.karez.ui.desk.Document;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.ThemedDialog;
import org.karez.ui.widget.Widgets;

/** Defines one user attribute, or changes its definition. A change that would lose a value is refused. */
final class AttributeDialog extends ThemedDialog {
    private static final Texts TEXTS = ProjectDialog.TEXTS;

    private final Document document;

    /** Null for a new attribute. */
    private final AttributeDefinition before;

    private final Map<EClass, Button> kinds = new LinkedHashMap<>();
    private Text name;
    private Combo type;
    private Text unit;
    private Text choices;
    private Label complaint;
    private String savedName;

    AttributeDialog(Document document, AttributeDefinition before) {
        super(TEXTS.get("attribute.title"));
        this.document = document;
        this.before = before;
    }

    /** Such as "Pipes". */
    static String titleOf(EClass kind) {
        return Category.elements().stream()
                .filter(each -> each.kind().equals(kind))
                .findFirst()
                .orElseThrow()
                .title();
    }

    /** That under which it was saved. */
    String name() {
        return savedName;
    }

    @Override
    protected void fill(Composite area) {
        AttributeDefinition shown =
                before != null ? before : Attributes.create("", AttributeType.TEXT, List.of(Literals.PIPE));
        Composite grid = Widgets.filling(Widgets.row(area, 2, 0));
        caption(grid, "name");
        name = Widgets.wide(new Text(grid, SWT.BORDER));
        name.setText(shown.getName());
        caption(grid, "type");
        type = Widgets.wide(Widgets.choice(
                grid, AttributeType.VALUES.stream().map(Names::of).toList()));
        type.select(AttributeType.VALUES.indexOf(shown.getType()));
        type.addListener(SWT.Selection, event -> followType());
        caption(grid, "unit");
        unit = Widgets.wide(new Text(grid, SWT.BORDER));
        unit.setText(Objects.toString(shown.getUnit(), ""));
        unit.setToolTipText(TEXTS.get("attribute.unit.tip"));
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(caption(grid, "choices"));
        choices = Widgets.filling(new Text(grid, SWT.BORDER | SWT.MULTI | SWT.V_SCROLL), 300, 90);
        choices.setText(String.join(System.lineSeparator(), shown.getChoices()));
        choices.addListener(SWT.Traverse, event -> event.doit |= event.keyCode == SWT.TAB);
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(caption(grid, "kinds"));
        Composite boxes = Widgets.row(grid, 3, 0);
        for (EClass kind : ElementKinds.ALL) {
            Button box = Theme.TEXT.writes(new Button(boxes, SWT.CHECK));
            box.setText(titleOf(kind));
            box.setSelection(ElementKinds.named(shown.getKinds()).contains(kind));
            kinds.put(kind, box);
        }
        complaint = Widgets.paragraph(area, Theme.ERROR);
        ((GridData) complaint.getLayoutData()).heightHint = 56;
        followType();
    }

    private static Label caption(Composite grid, String key) {
        return Theme.TEXT.writes(Widgets.label(grid, TEXTS.get("attribute." + key)));
    }

    private AttributeType chosenType() {
        return AttributeType.VALUES.get(type.getSelectionIndex());
    }

    /** A text that becomes a choice is offered the values that it has. */
    private void followType() {
        unit.setEnabled(chosenType() == AttributeType.NUMBER);
        choices.setEnabled(chosenType() == AttributeType.CHOICE);
        if (choices.getEnabled() && choices.getText().isBlank() && before != null) {
            Set<String> used = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
            Attributes.forEachValue(document.network(), before.getName(), (element, text) -> used.add(text));
            choices.setText(used.stream().limit(Attributes.MOST).collect(Collectors.joining(System.lineSeparator())));
        }
    }

    private AttributeDefinition wanted() {
        AttributeDefinition wanted = Attributes.create(
                name.getText().strip(),
                chosenType(),
                kinds.keySet().stream()
                        .filter(kind -> kinds.get(kind).getSelection())
                        .toList());
        if (unit.getEnabled() && !unit.getText().isBlank()) {
            wanted.setUnit(unit.getText().strip());
        }
        if (choices.getEnabled()) {
            choices.getText()
                    .lines()
                    .map(String::strip)
                    .filter(line -> !line.isEmpty())
                    .distinct()
                    .forEach(wanted.getChoices()::add);
        }
        return wanted;
    }

    @Override
    protected void okPressed() {
        AttributeDefinition wanted = wanted();
        try {
            if (before == null) {
                document.edit(TEXTS.get("attributes.added"), () -> AttributeEdits.define(document.network(), wanted));
            } else if (!EcoreUtil.equals(before, wanted)) {
                document.edit(
                        TEXTS.get("attributes.changed"),
                        () -> AttributeEdits.redefine(document.network(), before.getName(), wanted));
            }
            savedName = wanted.getName();
            super.okPressed();
        } catch (ProblemException e) {
            Widgets.setText(complaint, e.problem().cause() + " " + e.problem().remedy());
        }
    }
}
