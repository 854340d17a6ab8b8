package org.karez.ui.preference;

import java.util.List;
import java.util.Map;
import org.karez.editing.field.Field;
import org.karez.editing.field.FieldSection;
import org.karez.editing.field.SettingField;
import org.karez.model.text.Texts;
import org.karez.ui.desk.Preference;

/** The theme, the language, and the safeguards against losing work. */
public final class GeneralPreferencePage extends FormPreferencePage {
    /** The ID that the General page has in other Eclipse products, under which some of the platform's pages go. */
    public static final String ID = "org.eclipse.ui.preferencePages.Workbench";

    private static final Texts TEXTS = new Texts(GeneralPreferencePage.class);

    private final LanguageChoice language = new LanguageChoice();

    @Override
    protected List<FieldSection> sections() {
        List<String> themes = List.of(TEXTS.get("THEME.choices").split("\\|", -1));
        Field theme =
                SettingField.choice(Preference.THEME.name(), TEXTS.get("THEME"), Preference.THEME.standard(), themes);
        Field scratchFolder = SettingField.text(Preference.SCRATCH_FOLDER.name(), TEXTS.get("SCRATCH_FOLDER"), "");
        return List.of(
                new FieldSection(TEXTS.get("appearance"), List.of(theme, language.field())),
                new FieldSection(
                        TEXTS.get("safety"),
                        List.of(
                                checkBox(Preference.CONFIRM_DELETE, TEXTS),
                                checkBox(Preference.BACKUPS, TEXTS),
                                scratchFolder)));
    }

    @Override
    protected Map<String, String> defaults() {
        Map<String, String> defaults =
                defaultsOf(Preference.THEME, Preference.CONFIRM_DELETE, Preference.BACKUPS, Preference.SCRATCH_FOLDER);
        defaults.put(LanguageChoice.KEY, "0");
        return defaults;
    }

    @Override
    protected String load(String key, String defaultValue) {
        return key.equals(LanguageChoice.KEY) ? language.index() : super.load(key, defaultValue);
    }

    @Override
    protected void store(String key, String value) {
        if (key.equals(LanguageChoice.KEY)) {
            language.choose(value);
        } else {
            super.store(key, value);
        }
    }
}
