package org.karez.ui.workbench;

import java.util.Optional;

/**
 * A tool of the map, declared in the extension point {@code org.karez.ui.tools}. The class needs a public constructor
 * without parameters. A new instance is made each time that the user chooses the tool.
 *
 * <p>Karez handles the wheel, the middle button and the keys that pan and zoom. If a method throws an exception, the
 * user is told, and the selection tool takes over.
 */
public interface MapTool {
    /** What a drag with the left button does. Exactly one of {@link #drop} and {@link #cancel} ends it. */
    interface Drag {
        /** The pointer has moved. */
        void move(MapPointer pointer);

        /** The button has been released. The tool's sketch has been cleared. */
        void drop(MapPointer pointer);

        /** The user has pressed Escape or chosen another tool, or an undo has added or removed elements. */
        default void cancel() {}
    }

    /** Called first. Keep the site: it is the tool's way to the project and the map. */
    void activate(MapToolSite site);

    /** Called last, when another tool is chosen or the map is closed. */
    default void deactivate() {}

    /** The pointer has moved with no button down. */
    default void hover(MapPointer pointer) {}

    /** The left button has been pressed and released in one place. */
    default void click(MapPointer pointer) {}

    /** The second of two quick clicks has begun. Return true if it should not also be passed to {@link #click}. */
    default boolean doubleClick(MapPointer pointer) {
        return false;
    }

    /** The right button has been pressed. Return true if the context menu should not open. */
    default boolean rightClick(MapPointer pointer) {
        return false;
    }

    /** A drag with the left button has begun at a position. If this returns nothing, the drag pans the map. */
    default Optional<Drag> startDrag(MapPointer start) {
        return Optional.empty();
    }

    /** Enter has been pressed. */
    default void finish() {}

    /** Backspace has been pressed. */
    default void stepBack() {}

    /**
     * Drops whatever is half done. This is called for Escape and the right button, and when something other than this
     * tool adds or removes elements.
     *
     * @return whether there was anything; if not, Escape leaves the tool and the right button opens the context menu
     */
    default boolean cancel() {
        return false;
    }
}
