package org.karez.map;

import org.karez.model.MapLabel;

/**
 * The font of a text on the map.
 *
 * @param face null for the usual one; a report always uses its own
 * @param size in typographic points
 */
public record MapFont(String face, int size, boolean bold, boolean italic) {
    /** The font of the IDs and values beside nodes and links. */
    static MapFont ofNotation(MapAppearance appearance) {
        return new MapFont(null, Math.clamp(appearance.whole(MapStyle.NOTATION_SIZE) + 1L, 4, 40), false, false);
    }

    static MapFont of(MapLabel label) {
        return new MapFont(
                label.getFontName(),
                label.getFontSize() > 0 ? Math.min(label.getFontSize(), 200) : 10,
                label.isBold(),
                label.isItalic());
    }
}
