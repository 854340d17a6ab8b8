package org.karez.ui.desk;

/** A document as its map's editor takes it. */
public record DocumentInput(Document document) implements DeskInput {
    static final String EDITOR = "org.karez.ui.map.editor";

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
