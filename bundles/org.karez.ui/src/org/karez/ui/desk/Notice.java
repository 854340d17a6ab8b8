package org.karez.ui.desk;

import java.util.List;
import org.karez.editing.history.Changes;

/**
 * Something that views may have to follow.
 *
 * @param changes empty unless the model changed
 */
public record Notice(Kind kind, Changes changes) {
    /** What it is about. */
    public enum Kind {
        /** Another document is the active one, or none is. */
        DOCUMENT,
        MODEL,
        SELECTION,
        /** The selection is to be brought into sight. */
        REVEAL,
        PROBLEMS,
        /** There are other results, or another time is on show. */
        RESULTS,
        /** A run began, went on or ended. */
        RUN,
        /** The document was saved, or its file changed. */
        FILE,
        /** The map was zoomed, or the pointer moved over it. */
        POINTER,
        PREFERENCES,
        CLOSED
    }

    public Notice(Kind kind) {
        this(kind, Changes.NONE);
    }

    public boolean is(Kind... any) {
        return List.of(any).contains(kind);
    }
}
