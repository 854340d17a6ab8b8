package org.karez.io.inp;

import static org.karez.model.KarezFactory.eINSTANCE;

import java.util.HashSet;
import java.util.Set;
import org.karez.model.Curve;
import org.karez.model.CurveType;
import org.karez.model.Element;
import org.karez.model.Pattern;
import org.karez.model.geometry.Point;

/** [PATTERNS] and [CURVES]. The comment above the first line of either is its description. */
final class SeriesRows {
    private final ReadContext context;
    /**
     * The patterns and curves seen so far. In an added file, the first line of each clears the model's existing values.
     */
    private final Set<Element> seen = new HashSet<>();

    SeriesRows(ReadContext context) {
        this.context = context;
    }

    void pattern(Row row) {
        Pattern pattern = context.patterns.find(row.word(0));
        if (pattern == null) {
            pattern = context.patterns.define(row, eINSTANCE.createPattern());
            pattern.setDescription(description(row, pattern));
        }
        if (seen.add(pattern)) {
            pattern.getMultipliers().clear();
        }
        row.claim(pattern);
        for (int i = 1; i < row.count() && !context.isHopeless(); i++) {
            pattern.getMultipliers().add(row.number(i));
        }
    }

    void curve(Row row) {
        Curve curve = context.curves.find(row.word(0));
        if (curve == null) {
            curve = context.curves.define(row, eINSTANCE.createCurve());
            describe(curve, description(row, curve));
        }
        if (seen.add(curve)) {
            curve.getPoints().clear();
        }
        row.claim(curve);
        if (row.has(3)) {
            curve.getPoints().add(new Point(row.number(1), row.number(2)));
            CurveType type = Keywords.CURVE_TYPES.find(row.word(3));
            if (type != null) {
                curve.setType(type);
            }
            row.endsAfter(type == null ? 3 : 4);
        }
    }

    /** EPANET's desktop program writes a curve's type before its description, as in {@code ;PUMP: Well 2}. */
    static CurveType typeIn(String comment) {
        int colon = comment == null ? -1 : comment.indexOf(':');
        return colon > 0 && comment.lastIndexOf(' ', colon) < 0 ? Keywords.CURVE_TYPES.find(comment) : null;
    }

    static void describe(Curve curve, String comment) {
        CurveType type = typeIn(comment);
        String description = type == null
                ? comment
                : comment.substring(comment.indexOf(':') + 1).strip();
        curve.setType(type == null ? curve.getType() : type);
        curve.setDescription(description == null || description.isEmpty() ? null : description);
    }

    /** The description in the comment above a row; null if that is column headings or a ruled line. */
    private static String description(Row row, Element element) {
        String comment = row.commentAbove();
        boolean prose = comment != null
                && !LineWords.of(comment).get(0).equalsIgnoreCase("ID")
                && comment.chars().anyMatch(Character::isLetterOrDigit);
        if (prose || row.isBelowBareSemicolon()) {
            row.claimAbove(element);
        }
        return prose ? comment : null;
    }
}
