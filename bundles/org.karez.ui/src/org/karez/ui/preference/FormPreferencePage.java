package org.karez.ui.preference;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.preference.PreferencePage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.karez.editing.Draft;
import org.karez.editing.field.Field;
import org.karez.editing.field.FieldSection;
import org.karez.editing.field.SettingField;
import org.karez.model.Networks;
import org.karez.model.Settings;
import org.karez.model.text.Texts;
import org.karez.ui.desk.DocumentManager;
import org.karez.ui.desk.Preference;
import org.karez.ui.help.Manual;
import org.karez.ui.widget.Form;

/**
 * A preference page with one form, whose fields are keyed as the preferences are. A scratch model holds the values
 * until they are applied.
 */
public abstract class FormPreferencePage extends PreferencePage implements IWorkbenchPreferencePage {
    private final Draft scratch = new Draft(Networks.create());
    private Form form;

    /** The form's fields, each a {@code SettingField}. */
    protected abstract List<FieldSection> sections();

    /** The default value of each field, by its key. */
    protected abstract Map<String, String> defaults();

    /** The value that a field has when the page opens. */
    protected String load(String key, String defaultValue) {
        return Preference.get(key, defaultValue);
    }

    /** Stores the value of a field. */
    protected void store(String key, String value) {
        Preference.put(key, value);
    }

    /** The defaults of some preferences, by their keys. */
    protected static Map<String, String> defaultsOf(Preference... preferences) {
        return Stream.of(preferences)
                .collect(Collectors.toMap(Preference::name, Preference::standard, (one, other) -> one, HashMap::new));
    }

    /** A check box, labelled by the text whose key is the preference's name. */
    protected static Field checkBox(Preference preference, Texts texts) {
        return SettingField.flag(preference.name(), texts.get(preference.name()), preference.standard());
    }

    @Override
    public void init(IWorkbench workbench) {}

    @Override
    protected Control createContents(Composite parent) {
        form = Manual.about(new Form(parent, sections(), new Form.Host() {}), "workbench.md#preferences");
        form.addListener(SWT.Modify, event -> parent.layout());
        fill(this::load);
        return form;
    }

    private void fill(BinaryOperator<String> valueOf) {
        scratch.edit(
                "",
                () -> defaults()
                        .forEach((key, defaultValue) ->
                                Settings.set(scratch.network(), key, valueOf.apply(key, defaultValue))));
        form.show(scratch, List.of(scratch.network()));
    }

    @Override
    protected void performDefaults() {
        fill((key, defaultValue) -> defaultValue);
        super.performDefaults();
    }

    @Override
    public boolean okToLeave() {
        return form == null || form.commit();
    }

    @Override
    public boolean performOk() {
        if (form == null) {
            return true;
        }
        if (!form.commit()) {
            return false;
        }
        defaults()
                .forEach((key, defaultValue) ->
                        store(key, Settings.get(scratch.network(), key).orElse(defaultValue)));
        DocumentManager.current().preferencesChanged();
        return true;
    }
}
