package org.karez.ui.reports;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.karez.editing.RunResults;
import org.karez.io.format.Arguments;
import org.karez.model.Element;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Link;
import org.karez.model.Reservoir;
import org.karez.model.SavedView;
import org.karez.model.Statistic;
import org.karez.model.Tank;
import org.karez.model.scenario.Scenarios;
import org.karez.model.text.Numbers;
import org.karez.model.text.Texts;
import org.karez.reports.Parameter;
import org.karez.simulation.variables.ElementVariable;
import org.karez.simulation.variables.Variables;
import org.karez.studies.saved.SavedArguments;
import org.karez.ui.command.Commands;
import org.karez.ui.desk.Document;
import org.karez.ui.desk.DocumentEvent;
import org.karez.ui.reports.out.PrintPreviewHandler;
import org.karez.ui.reports.out.SaveViewHandler;
import org.karez.ui.widget.Icons;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.Widgets;

/** A control for each parameter that a report declares, in rows that wrap. A change takes effect at once. */
final class ParameterBar {
    private static final Texts TEXTS = ReportPane.TEXTS;

    /** Milliseconds. */
    private static final int AFTER_TYPING = 450;

    private final Document document;
    private final Composite bar;
    private final Runnable changed;
    private final boolean narrowing;
    private final Map<Parameter, Supplier<String>> values = new LinkedHashMap<>();
    private final Map<String, Consumer<String>> setters = new HashMap<>();
    /** The variables that a saved view names. They stay on offer, so that one which is missing is reported. */
    private final Set<String> savedVariables = new HashSet<>();

    private final List<ElementsField> lists = new ArrayList<>();
    private Combo variable;
    private Parameter variableParameter;
    private final Map<Parameter, List<String>> choiceIds = new HashMap<>();

    /** @param narrowing whether a list for which a blank means all elements follows the selection from the start */
    ParameterBar(Composite parent, Document document, List<Parameter> parameters, boolean narrowing, Runnable changed) {
        this.narrowing = narrowing;
        this.document = document;
        this.changed = changed;
        Composite whole = Theme.PANEL.behind(Widgets.row(parent, 2, 6));
        ((GridLayout) whole.getLayout()).marginHeight = 2;
        bar = Widgets.wide(new Composite(whole, SWT.NONE));
        ((GridData) bar.getLayoutData()).widthHint = 100;
        RowLayoutFactory.fillDefaults().spacing(4).center(true).applyTo(bar);
        parameters.forEach(this::add);
        ToolBar tools = Theme.PANEL.behind(new ToolBar(whole, SWT.FLAT));
        Widgets.tool(tools, SWT.PUSH, Icons.get("add"), TEXTS.get("tool.keep"), () -> Commands.run(KeepViewHandler.ID));
        Stream.of("save", "print")
                .forEach(name -> Widgets.tool(
                        tools,
                        SWT.PUSH,
                        Icons.get(name),
                        TEXTS.get("tool." + name),
                        () -> Commands.run(name.equals("save") ? SaveViewHandler.ID : PrintPreviewHandler.ID)));
        document.listen(bar, notice -> {
            if ((notice.is(DocumentEvent.Kind.SELECTION) || notice.changes().touch(Literals.ELEMENT__ID))
                    && followSelection()) {
                changed.run();
            }
        });
        followSelection();
    }

    private void add(Parameter parameter) {
        Composite group = new Composite(bar, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .spacing(5, 0)
                .extendedMargins(2, 6, 0, 0)
                .applyTo(group);
        String standard = parameter.standard(document.network());
        if (parameter.type() != Parameter.Type.FLAG) {
            Theme.MUTED.writes(Widgets.label(group, parameter.label()));
        }
        Control control = switch (parameter.type()) {
            case FLAG -> flag(group, parameter, standard);
            case CHOICE, VARIABLE -> choice(group, parameter, standard);
            case SCENARIO -> scenario(group, parameter);
            default -> text(group, parameter, standard);
        };
        control.setData("parameter", parameter.id());
        if (parameter.type() == Parameter.Type.SCENARIOS) {
            showOnlyWithScenarios(group);
        }
        control.getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = parameter.label()));
        if (!parameter.unit(document.network()).isEmpty()) {
            Theme.MUTED.writes(Widgets.label(group, parameter.unit(document.network())));
        }
    }

    private void showOnlyWithScenarios(Composite group) {
        RowData place = new RowData();
        group.setLayoutData(place);
        Runnable follow = () -> {
            place.exclude = document.network().getScenarios().isEmpty();
            group.setVisible(!place.exclude);
            group.requestLayout();
        };
        document.listen(group, notice -> {
            if (notice.changes().touch(Literals.NETWORK__SCENARIOS)) {
                follow.run();
            }
        });
        follow.run();
    }

    private Control flag(Composite group, Parameter parameter, String standard) {
        Button box = Theme.TEXT.writes(new Button(group, SWT.CHECK));
        box.setText(parameter.label().replace("&", "&&"));
        box.setSelection(List.of("yes", "true").contains(standard));
        box.addListener(SWT.Selection, event -> changed.run());
        values.put(parameter, () -> String.valueOf(box.getSelection()));
        setters.put(
                parameter.id(),
                text -> box.setSelection(List.of("yes", "true").contains(text.toLowerCase(Locale.ROOT))));
        return box;
    }

    private Control choice(Composite group, Parameter parameter, String standard) {
        Combo combo = Widgets.choice(group, List.of());
        listChoices(combo, parameter, standard);
        GridDataFactory.swtDefaults()
                .hint(Math.min(combo.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, 150), SWT.DEFAULT)
                .applyTo(combo);

        combo.addListener(SWT.Selection, event -> changed.run());
        values.put(parameter, () -> choiceIds.get(parameter).get(Math.max(combo.getSelectionIndex(), 0)));
        setters.put(parameter.id(), text -> {
            String id = parameter.type() == Parameter.Type.VARIABLE
                    ? document.draft()
                            .catalogue()
                            .find(text)
                            .map(ElementVariable::id)
                            .orElse(text)
                    : text;
            savedVariables.add(id);
            listChoices(combo, parameter, id);
            combo.select(Math.max(choiceIds.get(parameter).indexOf(id), 0));
        });
        if (parameter.type() == Parameter.Type.VARIABLE) {
            document.listen(combo, notice -> {
                List<Object> now =
                        List.of(document.draft().catalogue(), document.draft().results());
                if (notice.is(DocumentEvent.Kind.MODEL, DocumentEvent.Kind.RESULTS)
                        && !now.equals(combo.getData("listedFrom"))) {
                    combo.setData("listedFrom", now);
                    listChoices(combo, parameter, values.get(parameter).get());
                }
            });
        }
        if (parameter.type() == Parameter.Type.VARIABLE && variable == null) {
            variable = combo;
            variableParameter = parameter;
        }
        return combo;
    }

    /** Variables come and go with the model's attributes and its results. */
    private void listChoices(Combo combo, Parameter parameter, String chosen) {
        List<Parameter.Choice> choices = new ArrayList<>(parameter.choices(
                document.draft().offered(document.draft().catalogue().all())));
        if (savedVariables.contains(chosen)
                && choices.stream().noneMatch(choice -> choice.id().equals(chosen))) {
            choices.add(new Parameter.Choice(chosen, chosen));
        }
        List<String> ids = choices.stream().map(Parameter.Choice::id).toList();
        if (!ids.equals(choiceIds.put(parameter, ids))) {
            combo.setItems(choices.stream().map(Parameter.Choice::label).toArray(String[]::new));
            combo.select(Math.max(ids.indexOf(chosen), 0));
        }
    }

    /** The first choice leaves it blank. The others follow the model. */
    private Control scenario(Composite group, Parameter parameter) {
        Supplier<List<String>> choices = () -> Stream.concat(
                        Stream.of(TEXTS.find("blank.SCENARIO." + parameter.id()).orElse(TEXTS.get("blank.SCENARIO"))),
                        Scenarios.names(document.network()).stream().map(Scenarios::label))
                .toList();
        Combo combo = Widgets.choice(group, choices.get());
        GridDataFactory.swtDefaults().hint(150, SWT.DEFAULT).applyTo(combo);
        combo.setToolTipText(TEXTS.find("hint.SCENARIO." + parameter.id()).orElse(TEXTS.get("hint.SCENARIO")));
        combo.addListener(SWT.Selection, event -> changed.run());
        document.listen(combo, notice -> {
            if (notice.is(DocumentEvent.Kind.MODEL) && !choices.get().equals(List.of(combo.getItems()))) {
                int chosen = choices.get().indexOf(combo.getText());
                combo.setItems(choices.get().toArray(String[]::new));
                combo.select(Math.max(chosen, 0));
            }
        });
        values.put(parameter, () -> combo.getSelectionIndex() > 0 ? combo.getText() : "");
        setters.put(parameter.id(), text -> {
            String label = text.equalsIgnoreCase("base") ? Scenarios.label(null) : text;
            if (!label.isEmpty() && combo.indexOf(label) < 0) {
                combo.add(label);
            }
            combo.select(Math.max(combo.indexOf(label), 0));
        });
        return combo;
    }

    /** A field that still has its default follows that, as when a service limit changes. */
    private void followDefault(Text text, Parameter parameter) {
        AtomicReference<String> standard = new AtomicReference<>(text.getText());
        document.listen(text, notice -> {
            if (notice.is(DocumentEvent.Kind.MODEL)
                    && notice.changes().touch(Literals.NETWORK__SETTINGS, Literals.SETTING__VALUE)) {
                String now = parameter.standard(document.network());
                if (text.getText().equals(standard.getAndSet(now))
                        && !text.getText().equals(now)) {
                    text.setText(now);
                    text.getDisplay().timerExec(AFTER_TYPING, changed);
                }
            }
        });
    }

    private Control text(Composite group, Parameter parameter, String standard) {
        Text text = new Text(group, SWT.BORDER);
        boolean wide = parameter.type() == Parameter.Type.TEXT
                || parameter.type() == Parameter.Type.SCENARIOS
                || parameter.type() == Parameter.Type.ELEMENTS;
        boolean isTime = parameter.type() == Parameter.Type.TIME || parameter.type() == Parameter.Type.MOMENT;
        GridDataFactory.swtDefaults()
                .hint(wide ? 150 : isTime ? 100 : 72, SWT.DEFAULT)
                .applyTo(text);
        text.setText(standard);
        followDefault(text, parameter);
        text.setMessage(TEXTS.find("blank." + parameter.type() + (parameter.least() == 0 ? ".optional" : ""))
                .orElse(""));
        text.setToolTipText(TEXTS.find("hint." + parameter.type()).orElse(null));
        text.addListener(
                SWT.Modify, event -> text.getDisplay().timerExec(text.isFocusControl() ? AFTER_TYPING : -1, changed));
        text.addListener(SWT.DefaultSelection, event -> text.getDisplay().timerExec(0, changed));
        values.put(parameter, text::getText);
        setters.put(parameter.id(), text::setText);
        if (parameter.type() == Parameter.Type.ELEMENTS) {
            lists.add(new ElementsField(text, document, parameter, this::variableFor, changed));
            if (parameter.least() == 0 && !narrowing) {
                lists.getLast().setFollowing(false);
            }
        }
        return text;
    }

    /** The variable that is chosen, if the report has one. It is first changed if none of some elements has it. */
    private Optional<ElementVariable> variableFor(List<Element> wanted) {
        if (variable == null) {
            return Optional.empty();
        }
        Supplier<Optional<ElementVariable>> chosen = () ->
                document.draft().catalogue().find(values.get(variableParameter).get());
        if (!wanted.isEmpty()
                && chosen.get()
                        .filter(each -> wanted.stream().anyMatch(each::appliesTo))
                        .isEmpty()) {
            ElementVariable usual = switch (wanted.getFirst()) {
                case Tank tank -> Variables.LEVEL;
                case Reservoir reservoir -> Variables.HEAD;
                case Link link -> Variables.FLOW;
                default -> Variables.PRESSURE;
            };
            int place = choiceIds.get(variableParameter).indexOf(usual.id());
            if (place >= 0) {
                variable.select(place);
            }
        }
        return chosen.get();
    }

    private boolean followSelection() {
        boolean any = false;
        for (ElementsField list : lists) {
            any |= list.followSelection();
        }
        return any;
    }

    /** Shows the parameters of a saved view. Its lists then no longer follow the selection. */
    void load(SavedView view) {
        set(SavedArguments.of(view, document.network()));
    }

    void set(Map<String, String> texts) {
        freeze();
        texts.forEach((id, text) -> setters.get(id).accept(text));
    }

    /** Keeps the lists as they are, also those that are blank. */
    void freeze() {
        lists.forEach(list -> list.setFollowing(false));
    }

    void stopFollowing() {
        lists.forEach(ElementsField::stopFollowing);
    }

    boolean followsClock() {
        return values.entrySet().stream()
                .anyMatch(entry -> entry.getKey().type() == Parameter.Type.MOMENT
                        && entry.getValue().get().isBlank());
    }

    /** A moment that is blank is the one on show. */
    Arguments arguments() {
        return new Arguments(values());
    }

    Map<String, String> values() {
        String now = document.draft()
                .results()
                .flatMap(RunResults::moment)
                .map(moment -> moment.statistic() == Statistic.NONE
                        ? Numbers.clock(moment.period().time())
                        : moment.statistic().name())
                .orElse("");
        Map<String, String> given = new HashMap<>();
        values.forEach((parameter, value) -> given.put(
                parameter.id(),
                parameter.type() == Parameter.Type.MOMENT && value.get().isBlank() ? now : value.get()));
        return given;
    }
}
