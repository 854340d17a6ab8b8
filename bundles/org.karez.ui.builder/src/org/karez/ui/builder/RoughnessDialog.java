package org.karez.ui.builder;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.karez.builder.recipe.Recipe;
import org.karez.builder.recipe.RoughnessTable;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Numbers;
import org.karez.model.text.Texts;
import org.karez.ui.desk.Background;
import org.karez.ui.file.FileChooser;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.ThemedDialog;
import org.karez.ui.widget.Widgets;

/** Edits the table that gives a pipe its roughness from its material and its age. */
final class RoughnessDialog extends ThemedDialog {
    private static final Texts TEXTS = BuildWizard.TEXTS;
    private static final int MOST_UNKNOWN = 20;

    private final Recipe recipe;
    private final Set<String> materials;
    private final List<List<Text>> fields = new ArrayList<>();
    private ScrolledForm form;
    private Label message;

    /** @param materials those that the data has */
    RoughnessDialog(Recipe recipe, Set<String> materials) {
        super(TEXTS.get("roughness.title"));
        this.recipe = recipe;
        this.materials = materials;
    }

    @Override
    protected void fill(Composite area) {
        Widgets.lead(area, TEXTS.get("roughness.lead"));
        form = new ScrolledForm(area, 3, 700, 380);
        Composite tools = Widgets.row(area, 2, 0);
        Widgets.button(tools, TEXTS.get("roughness.add"), () -> {
            show(Stream.concat(typed().stream(), Stream.of(List.of("", "0", "")))
                    .toList());
            fields.getLast().getFirst().setFocus();
        });
        Widgets.button(
                tools,
                TEXTS.get("roughness.load"),
                () -> FileChooser.toOpen(TEXTS.get("roughness.title"), Map.of("CSV", List.of("csv", "txt")))
                        .flatMap(file -> Background.modal(TEXTS.get("reading"), progress -> RoughnessTable.read(file)))
                        .ifPresent(this::show));
        message = Widgets.paragraph(area, Theme.ERROR);
        show(recipe.roughnessTable());
    }

    /** The data's materials that the table lacks come first, for the user to fill in. */
    private void show(RoughnessTable table) {
        show(Stream.concat(
                        materials.stream()
                                .filter(material -> table.rowsOf(material).isEmpty())
                                .sorted()
                                .limit(MOST_UNKNOWN)
                                .map(material -> List.of(material.replaceAll("\\s+", "-"), "0", "")),
                        table.rows().stream()
                                .map(row -> List.of(
                                        row.materials(), Numbers.plain(row.age()), Numbers.plain(row.roughness()))))
                .toList());
    }

    private void show(List<List<String>> rows) {
        fields.clear();
        String unitKey = "roughness." + recipe.formula.getName();
        form.fill(
                List.of("roughness.materials", "roughness.age", unitKey),
                grid -> rows.forEach(row -> {
                    String key = "roughness." + fields.size();
                    fields.add(List.of(
                            Widgets.wide(ScrolledForm.field(
                                    grid, key + ".materials", TEXTS.get("roughness.materials"), row.get(0), 300)),
                            ScrolledForm.field(grid, key + ".age", TEXTS.get("roughness.age"), row.get(1), 70),
                            ScrolledForm.field(grid, key, TEXTS.get(unitKey), row.get(2), 90)));
                    ((GridData) fields.getLast().getFirst().getLayoutData()).widthHint = 300;
                }));
    }

    private List<List<String>> typed() {
        return fields.stream()
                .map(row -> row.stream()
                        .map(field -> field.getText().replace('\t', ' ').strip())
                        .toList())
                .toList();
    }

    /** A row with no roughness is dropped. */
    @Override
    protected void okPressed() {
        try {
            recipe.roughness = RoughnessTable.parse(
                    typed().stream()
                            .filter(row -> !row.getLast().isEmpty())
                            .map(row -> String.join("\t", row))
                            .collect(Collectors.joining("\n")),
                    "");
            super.okPressed();
        } catch (ProblemException e) {
            Widgets.setText(message, e.problem().cause() + " " + e.problem().remedy());
            message.requestLayout();
        }
    }
}
