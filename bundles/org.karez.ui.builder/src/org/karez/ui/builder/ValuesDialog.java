package org.karez.ui.builder;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.karez.builder.recipe.Choices;
import org.karez.builder.recipe.LayerProperty;
import org.karez.builder.recipe.LayerValues;
import org.karez.builder.recipe.RecipeFault;
import org.karez.builder.recipe.UnitChoices;
import org.karez.model.problem.Problem;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;
import org.karez.model.text.Texts;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.ThemedDialog;
import org.karez.ui.widget.Widgets;

/** Lets the user say what each text of a column stands for. */
final class ValuesDialog extends ThemedDialog {
    private static final Texts TEXTS = BuildWizard.TEXTS;
    private static final int MOST = 100;

    private final LayerValues values;
    private final LayerProperty property;
    private final Map<String, Long> counts;
    private final Map<String, String> meanings;
    private Label message;

    ValuesDialog(LayerValues values, LayerProperty property, Map<String, Long> counts) {
        super(TEXTS.get("values.title", values.source().mapping(property).column()));
        this.values = values;
        this.property = property;
        this.counts = counts;
        meanings = new HashMap<>(values.source().mapping(property).values());
    }

    /** What a text becomes in the model, as the user reads it. */
    static String meaningOf(LayerValues values, LayerProperty property, String text) {
        Optional<String> meaning = values.understood(property, text, 0);
        if (meaning.isEmpty()) {
            return TEXTS.get("notUnderstood");
        }
        if (!property.isNumber()) {
            return property.choices().isEmpty() ? text : Choices.label(meaning.get());
        }
        return (Numbers.plain(Numbers.rounded(values.inModelUnits(meaning, property), 5)) + " "
                        + UnitChoices.ofModel(property.quantity(values.source().role()), values.units()))
                .strip();
    }

    @Override
    protected void fill(Composite area) {
        String unit = values.source().mapping(property).unit();
        Widgets.lead(area, TEXTS.get(property == LayerProperty.DIAMETER ? "values.diameter" : "values.lead", unit));
        // Texts that are not understood come first, then the commonest.
        List<String> texts = counts.keySet().stream()
                .sorted(Comparator.comparing((String text) ->
                                values.understood(property, text, 0).isPresent())
                        .thenComparing(counts::get, Comparator.reverseOrder())
                        .thenComparing(Comparator.naturalOrder()))
                .limit(MOST)
                .toList();
        new ScrolledForm(area, 3, 480, Math.min(380, 40 + 40 * texts.size()))
                .fill(
                        List.of("values.text", "values.count", "values.meaning"),
                        grid -> texts.forEach(text -> addRow(grid, text)));
        message = Widgets.paragraph(area, Theme.ERROR);
        Widgets.setText(message, counts.size() > MOST ? TEXTS.get("values.more", counts.size() - MOST) : "");
    }

    private void addRow(Composite grid, String text) {
        Widgets.setText(Widgets.label(grid, ""), Widgets.oneLine(Names.shortened(text)));
        Widgets.label(grid, counts.get(text).toString());
        String usual = values.understood(property, text, 0).orElse("");
        Consumer<String> store = meaning -> meanings.put(text, meaning.strip().equals(usual) ? "" : meaning);
        if (property.choices().isEmpty()) {
            Text field = ScrolledForm.field(grid, "value." + text, text, meanings.getOrDefault(text, usual), 150);
            field.setMessage(TEXTS.get("notUnderstood"));
            field.addListener(SWT.Modify, event -> store.accept(field.getText()));
        } else {
            ScrolledForm.choice(
                    grid,
                    "value." + text,
                    text,
                    Stream.concat(Stream.of(usual).filter(String::isEmpty), property.choices().stream())
                            .toList(),
                    choice -> choice.isEmpty() ? TEXTS.get("notUnderstood") : Choices.label(choice),
                    meanings.getOrDefault(text, usual),
                    store);
        }
    }

    @Override
    protected void okPressed() {
        Optional<String> wrong = meanings.values().stream()
                .filter(meaning -> !meaning.isBlank()
                        && values.understood(property, meaning.strip(), 0).isEmpty())
                .findFirst();
        if (wrong.isPresent()) {
            Problem problem = RecipeFault.BAD_NUMBER.error(Names.shortened(wrong.get()), property.label());
            Widgets.setText(message, problem.cause() + " " + problem.remedy());
            message.requestLayout();
            return;
        }
        meanings.forEach((text, meaning) -> values.source().change(property, old -> old.withValue(text, meaning)));
        super.okPressed();
    }
}
