package org.karez.ui.query;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.karez.editing.Draft;
import org.karez.model.attribute.AttributeTexts;
import org.karez.model.text.Texts;
import org.karez.simulation.query.Completions;
import org.karez.simulation.query.Query;
import org.karez.simulation.variables.ElementVariable;
import org.karez.ui.widget.Icons;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.Widgets;

/** One line of the query builder: a variable, its statistic, a test and a value. */
final class ConditionRow extends Composite {
    private static final Texts TEXTS = QueryField.TEXTS;
    private static final List<String> STATISTICS = List.of("now", "min", "max", "mean", "range");
    private static final Map<String, String> RELATION_KEYS =
            Map.of("<", "less", "<=", "atMost", "=", "equal", "!=", "unequal", ">=", "atLeast", ">", "greater");

    private final Draft draft;
    private final List<ElementVariable> variables;
    private final Combo variable;
    private final Combo statistic;
    private final Combo relation;
    private final Combo value;
    private final Text upper;
    private final Label unit;

    ConditionRow(Composite parent, Draft draft, List<ElementVariable> variables, Runnable changed) {
        super(parent, SWT.NONE);
        this.draft = draft;
        this.variables = variables;
        GridLayoutFactory.fillDefaults().numColumns(7).spacing(6, 0).applyTo(this);
        variable = sized(
                Widgets.choice(
                        this,
                        variables.stream().map(ElementVariable::labelWithFamily).toList()),
                170);
        statistic = sized(
                Widgets.choice(
                        this,
                        STATISTICS.stream()
                                .map(each -> TEXTS.get("statistic." + each))
                                .toList()),
                150);
        relation = sized(Widgets.choice(this, List.of()), 140);
        value = Widgets.wide(new Combo(this, SWT.DROP_DOWN));
        ((GridData) value.getLayoutData()).widthHint = 90;
        upper = sized(new Text(this, SWT.BORDER), 70);
        upper.setMessage(TEXTS.get("upper"));
        unit = sized(Theme.MUTED.writes(new Label(this, SWT.NONE)), 60);
        Widgets.tool(
                new ToolBar(this, SWT.FLAT),
                SWT.PUSH,
                Icons.get("close"),
                TEXTS.get("remove"),
                () -> getDisplay().asyncExec(() -> {
                    dispose();
                    changed.run();
                }));
        variable.addListener(SWT.Selection, event -> followVariable());
        relation.addListener(SWT.Selection, event -> followRelation());
        followVariable();
        Stream.of(variable, statistic, relation)
                .forEach(each -> each.addListener(SWT.Selection, event -> changed.run()));
        Stream.of(value, upper).forEach(each -> each.addListener(SWT.Modify, event -> changed.run()));
        Widgets.wide(this);
    }

    private static <T extends Control> T sized(T control, int width) {
        GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT).applyTo(control);
        return control;
    }

    private ElementVariable chosen() {
        return variables.get(variable.getSelectionIndex());
    }

    private String chosenRelation() {
        return Completions.relationsOf(chosen()).get(Math.max(relation.getSelectionIndex(), 0));
    }

    private void followVariable() {
        ElementVariable chosen = chosen();
        Widgets.show(statistic, chosen.isResult() && chosen.type() == ElementVariable.Type.NUMBER);
        statistic.select(0);
        relation.setItems(Completions.relationsOf(chosen).stream()
                .map(each -> TEXTS.get("relation." + RELATION_KEYS.getOrDefault(each, each.replace(" ", "."))))
                .toArray(String[]::new));
        relation.select(0);
        value.setItems(suggestions().toArray(String[]::new));
        Widgets.setText(unit, chosen.unit(draft.networkOf(chosen), null));
        followRelation();
    }

    private List<String> suggestions() {
        return switch (chosen().type()) {
            case CHOICE ->
                chosen().choices().stream().map(ElementVariable.Choice::label).toList();
            case YES_NO -> Stream.of(true, false).map(AttributeTexts::label).toList();
            default ->
                Completions.valuesOf(chosen(), draft.catalogue()).stream()
                        .map(quoted -> quoted.substring(1, quoted.length() - 1).replace("\"\"", "\""))
                        .toList();
        };
    }

    private void followRelation() {
        value.setEnabled(!chosenRelation().startsWith("is "));
        value.setToolTipText(TEXTS.find("value." + chosenRelation())
                .or(() -> TEXTS.find("value." + chosen().type()))
                .orElse(null));
        Widgets.show(upper, chosenRelation().equals("between"));
        layout();
    }

    /** As a query has it. Empty while a value is missing. */
    Optional<String> condition() {
        String name = Query.nameOf(chosen().id());
        String relationText = chosenRelation();
        String test = (statistic.getSelectionIndex() > 0
                        ? STATISTICS.get(statistic.getSelectionIndex()) + "(" + name + ")"
                        : name)
                + " " + relationText;
        if (!value.getEnabled()) {
            return Optional.of(test);
        }
        if (value.getText().isBlank()
                || (relationText.equals("between") && upper.getText().isBlank())) {
            return Optional.empty();
        }
        return Optional.of(test + " "
                + switch (relationText) {
                    case "between" -> literal(value.getText()) + " and " + literal(upper.getText());
                    case "in" ->
                        Stream.of(value.getText().split("[,;]", -1))
                                .filter(each -> !each.isBlank())
                                .map(this::literal)
                                .collect(Collectors.joining(", ", "(", ")"));
                    default -> literal(value.getText());
                });
    }

    private String literal(String typed) {
        String text = typed.strip();
        return switch (chosen().type()) {
            case NUMBER, DATE -> text;
            case YES_NO ->
                text.equals(AttributeTexts.label(true))
                        ? "yes"
                        : text.equals(AttributeTexts.label(false)) ? "no" : text;
            case TEXT, CHOICE ->
                Query.quoted(chosen().choices().stream()
                        .filter(choice -> choice.label().equals(text))
                        .map(ElementVariable.Choice::id)
                        .findFirst()
                        .orElse(text));
        };
    }
}
