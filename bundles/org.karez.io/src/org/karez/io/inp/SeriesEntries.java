package org.karez.io.inp;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.karez.model.Curve;
import org.karez.model.CurveType;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Pattern;
import org.karez.model.geometry.Point;

/** The lines of a pattern or a curve. Each has a comment above it, so that no other is taken for its description. */
final class SeriesEntries {
    private static final int MULTIPLIERS_PER_LINE = 6;

    private SeriesEntries() {}

    /** The multipliers are spread over the lines as they already are. */
    static void add(Pattern pattern, Entries entries) {
        entries.add(Section.PATTERNS, Literals.ELEMENT__DESCRIPTION, Line.of().commented(pattern.getDescription()));
        List<Integer> widths = entries.layout().widths(null);
        List<Double> multipliers = pattern.getMultipliers();
        List<Line> lines = new ArrayList<>();
        int start = 0;
        do {
            int count = lines.size() < widths.size() ? widths.get(lines.size()) - 1 : MULTIPLIERS_PER_LINE;
            int end = Math.min(start + count, multipliers.size());
            lines.add(Line.of(pattern).and(multipliers.subList(start, end).toArray()));
            start = end;
        } while (start < multipliers.size());
        entries.add(Section.PATTERNS, null, lines);
    }

    /** The type goes in the comment, where every version of EPANET accepts it, and after a point that has it. */
    static void add(Curve curve, Entries entries) {
        String type = curve.getType() == CurveType.GENERIC ? "GENERIC" : Keywords.CURVE_TYPES.spell(curve.getType());
        String description = Objects.requireNonNullElse(curve.getDescription(), "");
        boolean typed = curve.getType() != CurveType.GENERIC || description.contains(":");
        entries.add(
                Section.CURVES,
                Literals.ELEMENT__DESCRIPTION,
                Line.of().commented(typed ? type + ": " + description : description));
        List<Integer> widths = entries.layout().widths(null);
        List<Line> lines = new ArrayList<>();
        for (Point point : curve.getPoints()) {
            Line line = Line.of(curve, point);
            lines.add(lines.size() < widths.size() && widths.get(lines.size()) > 3 ? line.and(type) : line);
        }
        entries.add(Section.CURVES, null, lines.isEmpty() ? List.of(Line.of(curve)) : lines);
    }
}
