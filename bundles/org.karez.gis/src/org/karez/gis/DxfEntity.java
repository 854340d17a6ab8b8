package org.karez.gis;

import java.io.EOFException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import org.karez.io.format.Input;
import org.karez.io.text.Decimals;
import org.karez.model.geometry.Point;
import org.karez.model.problem.Location;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Names;

/** The groups of a drawing from one of code 0 to the next. A group is a line with a code and a line with a value. */
final class DxfEntity {
    private record Group(int code, String value, int line) {}

    /** Reads entity after entity. */
    static final class Source {
        private static final java.util.regex.Pattern ESCAPE =
                java.util.regex.Pattern.compile("\\\\U\\+(\\p{XDigit}{4})");

        private final Input input;
        private final Iterator<String> lines;
        private int line;
        private Group ahead;

        Source(Input input) throws EOFException {
            this.input = input;
            lines = input.text().text().lines().iterator();
            do {
                ahead = group();
            } while (ahead.code() != 0);
        }

        DxfEntity next() throws EOFException {
            DxfEntity entity = new DxfEntity(ahead.value(), input.line(ahead.line()));
            if (!entity.type.equals("EOF")) {
                for (ahead = group(); ahead.code() != 0; ahead = group()) {
                    entity.groups.add(ahead);
                }
            }
            return entity;
        }

        /** The vertices of a polyline or the attributes of a block, which follow it as entities of their own. */
        List<DxfEntity> partsOf(DxfEntity entity) throws EOFException {
            List<DxfEntity> parts = new ArrayList<>();
            while (ahead.value().equals(entity.type.equals("POLYLINE") ? "VERTEX" : "ATTRIB")) {
                parts.add(next());
            }
            return parts;
        }

        private Group group() throws EOFException {
            String code = nextLine();
            if (code.isEmpty() || code.length() > 4 || !code.chars().allMatch(digit -> digit >= '0' && digit <= '9')) {
                throw input.failure(
                        GisFault.BAD_DXF.error(Names.shortened(code)).at(input.line(line)));
            }
            String value = ESCAPE.matcher(nextLine())
                    .replaceAll(match ->
                            Matcher.quoteReplacement(String.valueOf((char) Integer.parseInt(match.group(1), 16))));
            return new Group(Integer.parseInt(code), value, line);
        }

        private String nextLine() throws EOFException {
            if (!lines.hasNext()) {
                throw new EOFException();
            }
            line++;
            return lines.next().strip();
        }
    }

    final String type;
    final Location place;

    private final List<Group> groups = new ArrayList<>();

    private DxfEntity(String type, Location place) {
        this.type = type;
        this.place = place;
    }

    private Optional<Group> first(int code) {
        return groups.stream().filter(group -> group.code() == code).findFirst();
    }

    /** Empty if it has no such group. */
    String text(int code) {
        return first(code).map(Group::value).orElse("");
    }

    /** Zero if it has no such group. */
    double number(int code) {
        return first(code)
                .map(group -> {
                    double value = Decimals.parse(group.value());
                    if (Double.isNaN(value)) {
                        throw new ProblemException(GisFault.BAD_DXF
                                .error(Names.shortened(group.value()))
                                .at(new Location(place.file(), group.line(), "")));
                    }
                    return value;
                })
                .orElse(0.0);
    }

    /** The code of a y is ten more than that of its x. */
    Point point(int code) {
        return new Point(number(code), number(code + 10));
    }

    /** The value of a variable of the header, or empty. */
    String after(String variable) {
        return groups.stream()
                .map(Group::value)
                .dropWhile(value -> !value.equals(variable))
                .skip(1)
                .findFirst()
                .orElse("");
    }

    List<String> extendedData(String application) {
        return groups.stream()
                .dropWhile(group -> group.code() != 1001 || !group.value().equals(application))
                .skip(1)
                .takeWhile(group -> group.code() != 1001)
                .map(Group::value)
                .toList();
    }

    /** The vertices of a lightweight polyline, each of which begins with its x. */
    List<DxfEntity> vertices() {
        List<DxfEntity> vertices = new ArrayList<>();
        for (Group group : groups) {
            if (group.code() == 10) {
                vertices.add(new DxfEntity("VERTEX", place));
            }
            if (!vertices.isEmpty()) {
                vertices.getLast().groups.add(group);
            }
        }
        return vertices;
    }
}
