package org.karez.ui.desk;

import java.util.List;
import org.karez.editing.history.Changes;

/**
 * An event that views may have to respond to.
 *
 * @param changes empty unless the model changed
 */
public record DocumentEvent(Kind kind, Changes changes) {
    /** What the event is about. */
    public enum Kind {
        /** Another document is the active one, or none is. */
        DOCUMENT,
        MODEL,
        SELECTION,
        /** The selection is to be scrolled into view. */
        REVEAL,
        PROBLEMS,
        /** There are new results, or another time is displayed. */
        RESULTS,
        /** A run started, made progress or ended. */
        RUN,
        /** The document was saved, or its file changed. */
        FILE,
        /** The map was zoomed, or the pointer moved over it. */
        POINTER,
        PREFERENCES,
        CLOSED
    }

    public DocumentEvent(Kind kind) {
        this(kind, Changes.NONE);
    }

    public boolean is(Kind... any) {
        return List.of(any).contains(kind);
    }
}
