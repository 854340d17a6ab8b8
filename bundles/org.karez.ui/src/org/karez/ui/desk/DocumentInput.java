package org.karez.ui.desk;

import org.eclipse.ui.IEditorDescriptor;
import org.eclipse.ui.PlatformUI;

/** A document as its map's editor takes it. */
public record DocumentInput(Document document) implements DocumentEditorInput {
    /** The editor that is registered for Karez's project files. It shows every document, whatever its file. */
    public static IEditorDescriptor editor() {
        return PlatformUI.getWorkbench().getEditorRegistry().getDefaultEditor("project.karez", null);
    }

    @Override
    public String getName() {
        return document.name();
    }

    @Override
    public String getToolTipText() {
        return document.source().file() == null
                ? getName()
                : document.source().file().path().toString();
    }
}
