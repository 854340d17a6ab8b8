package org.karez.ui.tests;

import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.eclipse.ui.preferences.ScopedPreferenceStore;

/** A plug-in's preference page, made in Eclipse's usual way. */
public final class PricePreferencePage extends FieldEditorPreferencePage implements IWorkbenchPreferencePage {
    @Override
    public void init(IWorkbench workbench) {
        setPreferenceStore(new ScopedPreferenceStore(InstanceScope.INSTANCE, "org.karez.ui.tests"));
    }

    @Override
    protected void createFieldEditors() {
        addField(new BooleanFieldEditor("tax", "Include tax", getFieldEditorParent()));
    }
}
