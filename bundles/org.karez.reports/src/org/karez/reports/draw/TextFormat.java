package org.karez.reports.draw;

/** The size, colour and alignment of a text. A rotated text reads upwards. */
public record TextFormat(double size, boolean bold, int colour, Anchor anchor, boolean turned) {
    /** Which end of the text is at its position. */
    public enum Anchor {
        START,
        MIDDLE,
        END;

        /** The share of the text's width that lies before the position. */
        public double share() {
            return ordinal() / 2.0;
        }
    }

    public static TextFormat of(double size, int colour) {
        return new TextFormat(size, false, colour, Anchor.START, false);
    }

    public TextFormat inBold() {
        return new TextFormat(size, true, colour, anchor, turned);
    }

    public TextFormat at(Anchor other) {
        return new TextFormat(size, bold, colour, other, turned);
    }

    public TextFormat upwards() {
        return new TextFormat(size, bold, colour, anchor, true);
    }

    /** The distance from one line to the next. */
    public double leading() {
        return 1.35 * size;
    }

    /** How far the baseline is below the middle of a line. */
    public double drop() {
        return 0.35 * size;
    }
}
