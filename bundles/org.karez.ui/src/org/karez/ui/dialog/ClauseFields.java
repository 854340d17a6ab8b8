package org.karez.ui.dialog;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.karez.editing.Draft;
import org.karez.editing.control.Clause;
import org.karez.editing.control.Part;
import org.karez.model.Junction;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Pump;
import org.karez.model.text.Texts;
import org.karez.ui.widget.Icons;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.Widgets;

/** The fields of one line of a control or a rule. Each field's data is its {@link Part}. */
final class ClauseFields {
    private static final Texts TEXTS = ProjectDialog.TEXTS;

    /** The maximum number of IDs of each kind in a list. Any other can be typed. */
    private static final int MAXIMUM_IDS = 200;

    private static final int CAPTION_WIDTH = 72;

    final Composite panel;
    private final Draft draft;
    private final Consumer<Clause> changed;
    private final Map<Part, Control> fields = new EnumMap<>(Part.class);
    private final Map<Part, Label> units = new EnumMap<>(Part.class);
    private final Map<Part, EClass> listed = new EnumMap<>(Part.class);
    private Composite row;
    private Label plainText;
    private ToolItem remover;
    private Clause clause;

    /** Whether the fields are being filled, which is not a change by the user. */
    private boolean filling;

    ClauseFields(Composite parent, Draft draft, Clause.Kind kind, Consumer<Clause> changed, Runnable remove) {
        this.draft = draft;
        this.changed = changed;
        panel = Widgets.row(parent, 1, 0);
        switch (kind) {
            case CONTROL -> {
                addRow("form.link", Part.LINK);
                addRow("form.action", Part.ACTION, Part.SETTING);
                addRow("form.when", Part.SUBJECT, Part.TRIGGER, Part.VALUE);
            }
            case NAME -> addRow("form.rule", Part.NAME);
            case CONDITION ->
                addRow(null, Part.OPENING, Part.VARIABLE, Part.SUBJECT, Part.RELATION, Part.STATUS, Part.VALUE);
            case ACTION -> addRow(null, Part.OPENING, Part.LINK, Part.ACTION, Part.SETTING);
            case PRIORITY -> addRow("form.priority", Part.VALUE);
            case TEXT -> plainText = Widgets.paragraph(panel, Theme.MUTED);
        }
        if (kind == Clause.Kind.CONDITION || kind == Clause.Kind.ACTION || kind == Clause.Kind.PRIORITY) {
            ToolBar bar = new ToolBar(row, SWT.FLAT);
            GridDataFactory.swtDefaults()
                    .align(SWT.END, SWT.CENTER)
                    .grab(true, false)
                    .applyTo(bar);
            remover = Widgets.tool(bar, SWT.PUSH, Icons.get("close"), TEXTS.get("form.remove"), remove);
        }
    }

    private void addRow(String caption, Part... parts) {
        row = Widgets.row(panel, parts.length + 4, 0);
        if (caption != null) {
            GridDataFactory.swtDefaults()
                    .hint(CAPTION_WIDTH, SWT.DEFAULT)
                    .applyTo(Widgets.label(row, TEXTS.get(caption)));
        }
        for (Part part : parts) {
            Control field = createField(part);
            field.setData(part);
            field.setToolTipText(TEXTS.get("form.part." + part));
            fields.put(part, field);
            if (part == Part.SETTING || part == Part.VALUE) {
                units.put(part, Theme.MUTED.writes(Widgets.label(row, "")));
            }
        }
    }

    private Control createField(Part part) {
        return switch (part) {
            case NAME, SETTING, VALUE -> {
                Text text = new Text(row, SWT.BORDER | SWT.LEFT_TO_RIGHT);
                text.addListener(SWT.Modify, event -> change(part, text.getText()));
                yield sized(text, part == Part.NAME ? 160 : 56);
            }
            case LINK, SUBJECT -> {
                Combo combo = new Combo(row, SWT.DROP_DOWN | SWT.LEFT_TO_RIGHT);
                combo.addListener(SWT.MouseWheel, event -> event.doit = false);
                combo.addListener(SWT.Modify, event -> change(part, combo.getText()));
                yield sized(combo, 110);
            }
            default -> {
                Combo combo = Widgets.choice(row, List.of());
                combo.addListener(
                        SWT.Selection,
                        event -> change(part, clause.choices(part).get(combo.getSelectionIndex())));
                yield part == Part.OPENING ? sized(combo, CAPTION_WIDTH) : combo;
            }
        };
    }

    private static Control sized(Control field, int width) {
        GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT).applyTo(field);
        return field;
    }

    private void change(Part part, String value) {
        if (!filling) {
            clause.set(part, value);
            fill();
            changed.accept(clause);
        }
    }

    void show(Clause shown, boolean removable) {
        clause = shown;
        if (remover != null) {
            remover.getParent().setVisible(removable);
        }
        if (plainText != null) {
            Widgets.setText(
                    plainText,
                    TEXTS.get(
                            "form.textOnly",
                            Widgets.oneLine(clause.text(draft.ids()).strip())));
        }
        fill();
    }

    Clause.Kind kind() {
        return clause.kind();
    }

    /** Puts the cursor in the first field that is blank, or else in the first that can be typed in. */
    void focus() {
        List<Part> typed = fields.keySet().stream()
                .filter(part -> clause.applies(part) && clause.choices(part).isEmpty())
                .toList();
        Stream.concat(typed.stream().filter(part -> clause.get(part).isEmpty()), typed.stream())
                .findFirst()
                .ifPresent(part -> fields.get(part).setFocus());
    }

    boolean hasBlank() {
        return fields.keySet().stream()
                .anyMatch(part -> clause.applies(part) && clause.get(part).isEmpty());
    }

    private void fill() {
        filling = true;
        fields.forEach((part, field) -> {
            Widgets.show(field, clause.applies(part));
            if (field instanceof Combo combo && !clause.choices(part).isEmpty()) {
                fillChoices(part, combo);
            } else if (field instanceof Combo combo) {
                fillIds(part, combo);
            } else if (field instanceof Text text && !text.getText().equals(clause.get(part))) {
                text.setText(clause.get(part));
            }
        });
        units.forEach((part, label) -> {
            Widgets.show(label, clause.applies(part));
            Widgets.setText(label, unit(part));
        });
        filling = false;
        panel.layout(true, true);
    }

    /** A unit, or else what helps more: a pump's setting is its speed, and a clock time has a format. */
    private String unit(Part part) {
        if (part == Part.SETTING && clause.element(Part.LINK, draft.ids()) instanceof Pump) {
            return TEXTS.get("form.speed");
        }
        boolean clock = part == Part.VALUE
                && clause.get(clause.kind() == Clause.Kind.CONTROL ? Part.TRIGGER : Part.VARIABLE)
                        .equals("CLOCKTIME");
        return clock ? "hh:mm" : clause.unit(part, draft.network(), draft.ids());
    }

    private void fillChoices(Part part, Combo combo) {
        List<String> choices = clause.choices(part);
        List<String> labels =
                choices.stream().map(choice -> label(part, choice)).toList();
        if (!labels.equals(List.of(combo.getItems()))) {
            combo.setItems(labels.toArray(String[]::new));
        }
        combo.select(choices.indexOf(clause.get(part)));
    }

    private String label(Part part, String choice) {
        if (part == Part.RELATION) {
            return choice.replace("<>", "\u2260").replace("<=", "\u2264").replace(">=", "\u2265");
        }
        boolean pressure = part == Part.TRIGGER
                && !choice.endsWith("TIME")
                && clause.element(Part.SUBJECT, draft.ids()) instanceof Junction;
        return TEXTS.get("form.word." + choice + (pressure ? ".pressure" : ""));
    }

    /** Lists first the kinds that controls usually name. */
    private void fillIds(Part part, Combo combo) {
        EClass family = clause.family(part);
        if (!family.equals(listed.put(part, family))) {
            List<EClass> kinds = family.equals(Literals.LINK)
                    ? List.of(Literals.PUMP, Literals.VALVE, Literals.PIPE)
                    : List.of(Literals.TANK, Literals.RESERVOIR, Literals.JUNCTION);
            combo.setItems(kinds.stream()
                    .flatMap(kind -> draft.ids().startingWith(kind, "", MAXIMUM_IDS).stream())
                    .toArray(String[]::new));
        }
        if (!combo.getText().equals(clause.get(part))) {
            combo.setText(clause.get(part));
        }
    }
}
