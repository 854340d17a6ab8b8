package org.karez.gis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.karez.model.geometry.Point;
import org.karez.model.problem.Location;

/**
 * A point or a line with its attributes, as a file gives it.
 *
 * @param points one for a point, several for a line, none if it has no geometry
 * @param heights the Z of each point; empty if it has none
 * @param attributes by the names of the file's columns
 */
public record Feature(List<Point> points, List<Double> heights, Map<String, String> attributes, Location place) {
    /** The keys of attributes that are no columns of the file, but say how a feature was found there. */
    static final class Marks {
        /** It is one of several separate parts of a line. */
        static final String PART = "\0part";

        /** Its ID only counts the features of its file. */
        static final String COUNTED = "\0counted";

        /** Its record should have a shape, and has none. */
        static final String NO_SHAPE = "\0shape";

        /** The kind of element that the name of its layer suggests. */
        static final String KIND = "\0kind";

        static final Set<String> ALL = Set.of(PART, COUNTED, NO_SHAPE, KIND);

        private Marks() {}
    }

    /** Whether it is one of several separate parts of a line, so that a stated length or end node is not its own. */
    public boolean isPart() {
        return has(Marks.PART);
    }

    boolean has(String mark) {
        return attributes.containsKey(mark);
    }

    Feature marked(String mark, String value) {
        Map<String, String> more = new LinkedHashMap<>(attributes);
        more.put(mark, value);
        return new Feature(points, heights, more, place);
    }

    /** The piece of a line from one of its points to another. */
    Feature part(int first, int last) {
        return new Feature(
                        points.subList(first, last + 1),
                        heights.isEmpty() ? heights : heights.subList(first, last + 1),
                        attributes,
                        place)
                .marked(Marks.PART, "");
    }

    Feature moved(UnaryOperator<Point> projection) {
        return new Feature(points.stream().map(projection).toList(), heights, attributes, place);
    }
}
