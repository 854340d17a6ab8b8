package org.karez.ui.preference;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.karez.editing.Draft;
import org.karez.editing.field.Category;
import org.karez.editing.field.FieldSection;
import org.karez.editing.field.ResultField;
import org.karez.editing.field.SettingField;
import org.karez.model.Networks;
import org.karez.model.text.Texts;
import org.karez.simulation.results.Variable;
import org.karez.ui.desk.Preference;

/** The number of decimals that each result is shown with. */
public final class DecimalsPreferencePage extends FormPreferencePage {
    private static final Texts TEXTS = new Texts(DecimalsPreferencePage.class);
    private static final int MAXIMUM_DECIMALS = 8;

    @Override
    protected List<FieldSection> sections() {
        return List.of(section(Category.JUNCTION), section(Category.PIPE));
    }

    private static FieldSection section(Category category) {
        return new FieldSection(
                TEXTS.get("decimals." + category),
                Networks.only(ResultField.class, category.fields()).stream()
                        .filter(field -> field.isNumeric() && field.variable().column() != null)
                        .map(field -> SettingField.whole(
                                Preference.decimalsKey(field.variable().column()),
                                field.label(),
                                defaultOf(field.variable().column()),
                                0,
                                MAXIMUM_DECIMALS))
                        .toList());
    }

    @Override
    protected Map<String, String> defaults() {
        return Stream.of(Variable.values())
                .collect(Collectors.toMap(Preference::decimalsKey, DecimalsPreferencePage::defaultOf));
    }

    private static String defaultOf(Variable variable) {
        return String.valueOf(Draft.usualDecimals(variable));
    }
}
