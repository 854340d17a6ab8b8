package org.karez.ui.builder;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.karez.builder.recipe.LayerProperty;
import org.karez.builder.recipe.LayerRole;
import org.karez.builder.recipe.Recipe;
import org.karez.builder.recipe.RecipeFault;
import org.karez.builder.repair.DoubtFinder;
import org.karez.builder.repair.DoubtKind;
import org.karez.builder.repair.Tolerances;
import org.karez.io.text.NumberStyle;
import org.karez.model.FlowUnits;
import org.karez.model.HeadLossFormula;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;
import org.karez.model.text.Texts;
import org.karez.model.units.Quantity;
import org.karez.model.units.UnitLabels;
import org.karez.ui.basemap.SystemSearch;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.Widgets;

/** The units, the tolerance, the allocation of customers, and the quick fixes that are made at once. */
final class SettingsStep implements WizardStep {
    private static final Texts TEXTS = BuildWizard.TEXTS;
    private static final List<DoubtKind> FIXES = List.of(
            DoubtKind.LOOSE_SOURCE, DoubtKind.NEAR_ISLAND, DoubtKind.GAP, DoubtKind.ISLAND, DoubtKind.UNUSED_SOURCE);

    private final BuildWizard wizard;
    private ScrolledForm form;
    private Text snap;
    private Text elevation;
    private Text distance;
    private Text query;

    SettingsStep(BuildWizard wizard) {
        this.wizard = wizard;
    }

    @Override
    public String key() {
        return "settings";
    }

    @Override
    public void create(Composite page) {
        GridLayoutFactory.fillDefaults().applyTo(page);
        form = new ScrolledForm(page, 3, 600, 300);
    }

    @Override
    public void enter() {
        Recipe recipe = wizard.recipe;
        String length = recipe.units().symbol(Quantity.LENGTH);
        form.fill(List.of(), grid -> {
            addModelChoices(grid, recipe);
            snap = field(grid, "snap", "", recipe.snap);
            elevation = field(grid, "elevation", length, textOf(recipe.elevation));
            distance = field(grid, "distance", length, textOf(recipe.customerDistance));
            query = field(grid, "query", "", recipe.customerPipes);
            Button within =
                    check(grid, "withinZone", TEXTS.get("withinZone"), recipe.withinZone, on -> recipe.withinZone = on);
            Stream.of(distance, query, within)
                    .forEach(control -> control.setEnabled(
                            !recipe.sources(LayerRole.CUSTOMERS).isEmpty()));
            Label heading = Theme.ACCENT.writes(Widgets.label(grid, TEXTS.get("fixes")));
            GridDataFactory.swtDefaults().span(3, 1).indent(0, 14).applyTo(heading);
            for (DoubtKind kind : FIXES) {
                check(
                        grid,
                        kind.id(),
                        TEXTS.get("fix." + kind.name(), (int) DoubtFinder.ISLAND_REACH),
                        recipe.fixes.contains(kind),
                        on -> {
                            if (on) {
                                recipe.fixes.add(kind);
                            } else {
                                recipe.fixes.remove(kind);
                            }
                        });
            }
        });
    }

    private void addModelChoices(Composite grid, Recipe recipe) {
        Widgets.label(grid, TEXTS.get("flowUnits"));
        Control units = ScrolledForm.choice(
                grid, "units", TEXTS.get("flowUnits"), FlowUnits.VALUES, Names::of, recipe.flowUnits, chosen -> {
                    recipe.flowUnits = chosen;
                    grid.getDisplay().asyncExec(this::showAgain);
                });
        note(grid, "flowUnits");
        Widgets.label(grid, TEXTS.get("formula"));
        Control formula = ScrolledForm.choice(
                grid, "formula", TEXTS.get("formula"), HeadLossFormula.VALUES, Names::of, recipe.formula, chosen -> {
                    recipe.formula = chosen;
                    recipe.roughness = null;
                    recipe.sources(LayerRole.PIPES)
                            .forEach(source -> source.change(LayerProperty.ROUGHNESS, old -> old.withUnit(null)));
                });
        note(grid, "formula");
        Stream.of(units, formula).forEach(control -> control.setEnabled(wizard.updated == null));
        Widgets.label(grid, TEXTS.get("system"));
        Button system = Widgets.button(
                grid,
                labelOf(recipe.sourceEpsg),
                () -> SystemSearch.ask(recipe.sourceEpsg, TEXTS.get("system.none"))
                        .ifPresent(code -> {
                            recipe.sourceEpsg = code;
                            showAgain();
                        }));
        GridDataFactory.fillDefaults().hint(280, SWT.DEFAULT).applyTo(system);
        note(grid, "system");
    }

    private void showAgain() {
        try {
            leave();
            enter();
        } catch (ProblemException e) {
            wizard.status.show(e.problem());
        }
    }

    private static String labelOf(int epsg) {
        return epsg == 0 ? TEXTS.get("system.none") : SystemSearch.labelOf(epsg);
    }

    private static String textOf(double number) {
        return Double.isNaN(number) ? "" : Numbers.plain(number);
    }

    private static void note(Composite grid, String key) {
        Label note = Widgets.paragraph(grid, Theme.MUTED);
        Widgets.setText(note, TEXTS.get(key + ".note"));
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(600, SWT.DEFAULT)
                .applyTo(note);
    }

    private Text field(Composite grid, String key, String unit, String text) {
        String label = UnitLabels.titled(TEXTS.get(key), unit);
        Widgets.label(grid, label);
        Text field = ScrolledForm.field(grid, key, label, text, 200);
        ((GridData) field.getLayoutData()).horizontalAlignment = SWT.FILL;
        field.addListener(SWT.Modify, event -> wizard.status.clear());
        note(grid, key);
        return field;
    }

    private static Button check(Composite grid, String key, String label, boolean on, Consumer<Boolean> onChange) {
        Button box = new Button(grid, SWT.CHECK);
        box.setText(label);
        box.setData(BuildWizard.KEY, key);
        box.setSelection(on);
        box.addListener(SWT.Selection, event -> onChange.accept(box.getSelection()));
        GridDataFactory.swtDefaults().span(3, 1).indent(0, 4).applyTo(box);
        return box;
    }

    @Override
    public void leave() {
        Recipe recipe = wizard.recipe;
        Tolerances.parse(snap.getText(), "ft");
        recipe.snap = snap.getText().strip();
        recipe.elevation = numberIn(elevation, "elevation");
        recipe.customerDistance = numberIn(distance, "distance");
        recipe.customerPipes = query.getText().strip();
    }

    private static double numberIn(Text field, String key) {
        double number = new NumberStyle("").read(field.getText().strip(), 0);
        if (!field.getText().isBlank() && !Double.isFinite(number)) {
            throw new ProblemException(RecipeFault.BAD_NUMBER.error(Names.shortened(field.getText()), TEXTS.get(key)));
        }
        return number;
    }
}
