package org.karez.reports.draw;

import java.util.List;
import java.util.Locale;

/**
 * The paper that a report is laid out for.
 *
 * @param margins left, top, right and bottom, in millimetres
 * @param header a text for the top of each page, or nothing
 */
public record PageSetup(
        Paper paper, boolean landscape, List<Integer> margins, String header, String footer, Numbering numbers) {
    static final double POINTS_PER_MILLIMETRE = 96 / 25.4;

    /** With its sides in millimetres. */
    public enum Paper {
        A4(210, 297),
        A3(297, 420),
        LETTER(215.9, 279.4),
        LEGAL(215.9, 355.6),
        TABLOID(279.4, 431.8);

        private final double width;
        private final double height;

        Paper(double width, double height) {
            this.width = width;
            this.height = height;
        }

        /** The usual paper size of the user's country. */
        public static Paper usual() {
            return List.of("US", "CA", "MX")
                            .contains(Locale.getDefault(Locale.Category.FORMAT).getCountry())
                    ? LETTER
                    : A4;
        }
    }

    /** Where the page's number stands. */
    public enum Numbering {
        BOTTOM_RIGHT,
        BOTTOM_CENTRE,
        BOTTOM_LEFT,
        TOP_RIGHT,
        TOP_CENTRE,
        TOP_LEFT,
        NONE
    }

    public static PageSetup of(Paper paper, boolean landscape) {
        return new PageSetup(paper, landscape, List.of(18, 18, 18, 18), "", "", Numbering.BOTTOM_RIGHT);
    }

    /** The whole page, in points. */
    public Area sheet() {
        return new Area(
                0,
                0,
                POINTS_PER_MILLIMETRE * (landscape ? paper.height : paper.width),
                POINTS_PER_MILLIMETRE * (landscape ? paper.width : paper.height));
    }

    /** What is within the margins. */
    Area body() {
        double[] points = margins.stream()
                .mapToDouble(margin -> POINTS_PER_MILLIMETRE * margin)
                .toArray();
        return sheet().inset(points[0], points[1], points[2], points[3]);
    }
}
