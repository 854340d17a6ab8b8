package org.karez.ui.dialog;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.karez.editing.Draft;
import org.karez.editing.field.Category;
import org.karez.editing.field.Field;
import org.karez.editing.field.ResultField;
import org.karez.editing.field.Section;
import org.karez.editing.field.SettingField;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Settings;
import org.karez.model.text.Texts;
import org.karez.simulation.results.Variable;
import org.karez.ui.desk.Desk;
import org.karez.ui.desk.Preference;
import org.karez.ui.widget.FormSheet;

/** The user's preferences. A scratch model holds them while they are edited. */
public final class PreferencesSheet {
    private static final Texts TEXTS = ProjectSheet.TEXTS;

    private PreferencesSheet() {}

    public static void show() {
        Map<String, String> standards = new HashMap<>();
        Stream.of(Preference.values()).forEach(each -> standards.put(each.name(), each.standard()));
        Stream.of(Variable.values())
                .forEach(
                        each -> standards.put(Preference.decimalsKey(each), String.valueOf(Draft.usualDecimals(each))));
        Network scratch = Networks.create();
        standards.forEach((key, standard) -> Settings.set(scratch, key, Preference.get(key, standard)));

        LanguageChoice language = new LanguageChoice();
        Settings.set(scratch, LanguageChoice.KEY, language.index());
        List<String> themes = List.of(TEXTS.get("THEME.choices").split("\\|", -1));
        List<Section> general = List.of(
                new Section(
                        TEXTS.get("preferences.look"),
                        List.of(
                                SettingField.choice(
                                        Preference.THEME.name(),
                                        TEXTS.get("THEME"),
                                        Preference.THEME.standard(),
                                        themes),
                                flag(Preference.BOLD_TEXT),
                                flag(Preference.FLASH),
                                flag(Preference.HOVER),
                                language.field())),
                new Section(
                        TEXTS.get("preferences.safety"),
                        List.of(
                                flag(Preference.CONFIRM_DELETE),
                                flag(Preference.BACKUPS),
                                SettingField.text(Preference.SCRATCH_FOLDER.name(), TEXTS.get("SCRATCH_FOLDER"), ""))));
        List<FormSheet.Page> pages = List.of(
                new FormSheet.Page(TEXTS.get("preferences.general"), general, scratch),
                new FormSheet.Page(
                        TEXTS.get("preferences.decimals"),
                        List.of(decimals(Category.JUNCTION), decimals(Category.PIPE)),
                        scratch));
        if (new FormSheet(TEXTS.get("preferences"), new Draft(scratch), pages).ask()) {
            standards.forEach((key, standard) ->
                    Preference.put(key, Settings.get(scratch, key).orElse(standard)));
            language.choose(Settings.get(scratch, LanguageChoice.KEY).orElse("0"));
            Desk.current().preferencesChanged();
        }
    }

    private static Field flag(Preference preference) {
        return SettingField.flag(preference.name(), TEXTS.get(preference.name()), preference.standard());
    }

    private static Section decimals(Category category) {
        return new Section(
                TEXTS.get("preferences." + category),
                Networks.only(ResultField.class, category.fields()).stream()
                        .filter(ResultField::isNumeric)
                        .map(field -> SettingField.whole(
                                Preference.decimalsKey(field.variable()),
                                field.label(),
                                String.valueOf(Draft.usualDecimals(field.variable())),
                                0,
                                8))
                        .toList());
    }
}
