package org.karez.ui.desk;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;

/** A document as the workbench's editors take it. */
public record DocumentInput(Document document) implements IEditorInput {
    static final String EDITOR = "org.karez.ui.map.editor";

    @Override
    public <T> T getAdapter(Class<T> adapter) {
        return null;
    }

    @Override
    public boolean exists() {
        return false;
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return null;
    }

    @Override
    public String getName() {
        return document.name();
    }

    @Override
    public IPersistableElement getPersistable() {
        return null;
    }

    @Override
    public String getToolTipText() {
        return document.source().file() == null
                ? getName()
                : document.source().file().path().toString();
    }
}
