package org.karez.ui.map;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.karez.editing.field.FieldSection;
import org.karez.ui.desk.Preference;
import org.karez.ui.preference.FormPreferencePage;

/** The preferences for all maps. How one map is drawn is kept in its project instead. */
public final class MapPreferencePage extends FormPreferencePage {
    private static final Preference[] SHOWN = {Preference.BOLD_TEXT, Preference.FLASH, Preference.HOVER};

    @Override
    protected List<FieldSection> sections() {
        return List.of(new FieldSection(
                MapEditor.TEXTS.get("appearance"),
                Stream.of(SHOWN).map(each -> checkBox(each, MapEditor.TEXTS)).toList()));
    }

    @Override
    protected Map<String, String> defaults() {
        return defaultsOf(SHOWN);
    }
}
