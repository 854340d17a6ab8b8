package org.karez.ui.reports.out;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.karez.editing.Draft;
import org.karez.editing.field.Field;
import org.karez.editing.field.FieldSection;
import org.karez.editing.field.SettingField;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Setting;
import org.karez.model.Settings;
import org.karez.model.text.Texts;
import org.karez.ui.widget.FormDialog;

/** Makes the fields of a dialog of plain values. Each is labelled by the last part of its key. */
public record DialogFields(Texts texts, String prefix) {
    public String text(String key) {
        return texts.get(prefix + key.substring(key.lastIndexOf('.') + 1));
    }

    public Field line(String key, String standard) {
        return SettingField.text(key, text(key), standard);
    }

    public Field flag(String key, boolean standard) {
        return SettingField.flag(key, text(key), String.valueOf(standard));
    }

    public Field whole(String key, double standard, int least, int most) {
        return SettingField.whole(key, text(key), String.valueOf(Math.round(standard)), least, most);
    }

    /** It may be blank. */
    public Field number(String key) {
        return SettingField.number(key, text(key));
    }

    /** Its value is a place among the choices. */
    public Field choice(String key, int standard) {
        String choices = texts.get(prefix + key.substring(key.lastIndexOf('.') + 1) + ".choices");
        return SettingField.choice(key, text(key), String.valueOf(standard), List.of(choices.split("\\|", -1)));
    }

    /**
     * Shows pages of fields. Values that are their field's standard are left out, going in and coming out.
     *
     * @param follower hears of each change
     * @return empty if the user cancels
     */
    public static Optional<Map<String, String>> ask(
            String title,
            Map<String, List<FieldSection>> pages,
            Map<String, String> values,
            Consumer<Map<String, String>> follower) {
        Network holder = Networks.create();
        values.forEach((key, value) -> Settings.set(holder, key, value));
        Supplier<Map<String, String>> chosen =
                () -> holder.getSettings().stream().collect(Collectors.toMap(Setting::getKey, Setting::getValue));
        Draft draft = new Draft(holder);
        draft.history().listen(changes -> follower.accept(chosen.get()));
        boolean kept = new FormDialog(
                        title,
                        draft,
                        pages.entrySet().stream()
                                .map(page -> new FormDialog.Page(page.getKey(), page.getValue(), holder))
                                .toList())
                .ask();
        return kept ? Optional.of(chosen.get()) : Optional.empty();
    }
}
