package org.karez.gis;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.stream.Stream;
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

        private static final java.util.regex.Pattern CODE_PAGE =
                java.util.regex.Pattern.compile("(?i)\\$DWGCODEPAGE\\s+3\\s+(?:ANSI_|DOS)(\\d{3,4})");
        private static final java.util.regex.Pattern OLD_RELEASE =
                java.util.regex.Pattern.compile("\\$ACADVER\\s+1\\s+AC10[01]");

        private final Input input;
        private final Iterator<String> lines;
        private int line;
        private Group ahead;

        Source(Input input) throws EOFException {
            this.input = input;
            lines = textOf(input).lines().iterator();
            do {
                ahead = group();
            } while (ahead.code() != 0);
        }

        /**
         * From release 2007 (AC1021) a drawing is in UTF-8. An earlier one declares its code page, but 1252 is often
         * written whatever it is.
         */
        private static String textOf(Input input) {
            String head = input.head().ascii();
            Matcher page = CODE_PAGE.matcher(head);
            if (input.parameters().text(Input.ENCODING).isPresent()
                    || !page.find()
                    || page.group(1).equals("1252")
                    || !OLD_RELEASE.matcher(head).find()) {
                return input.text().text();
            }
            input.lineCount();
            return new String(
                    input.bytes(),
                    Stream.of("ms", "windows-", "cp")
                            .map(prefix -> prefix + page.group(1))
                            .filter(Charset::isSupported)
                            .map(Charset::forName)
                            .findFirst()
                            .orElse(ISO_8859_1));
        }

        /**
         * With the vertices of a polyline or the attributes of an insertion, which follow it as entities of their own.
         */
        DxfEntity next() throws EOFException {
            DxfEntity entity = single();
            while (!entity.type.equals("EOF")
                    && ahead.value().equals(entity.type.equals("POLYLINE") ? "VERTEX" : "ATTRIB")) {
                entity.parts.add(single());
            }
            return entity;
        }

        private DxfEntity single() throws EOFException {
            DxfEntity entity = new DxfEntity(ahead.value(), input.line(ahead.line()));
            if (!entity.type.equals("EOF")) {
                for (ahead = group(); ahead.code() != 0; ahead = group()) {
                    entity.groups.add(ahead);
                }
            }
            return entity;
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
    final List<DxfEntity> parts = new ArrayList<>(0);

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

    DxfPlacement.Vector vector(int code) {
        return new DxfPlacement.Vector(number(code), number(code + 10), number(code + 20));
    }

    /** One if it has no such group. */
    double factor(int code) {
        return first(code).isEmpty() ? 1 : number(code);
    }

    boolean hasFlag(int bits) {
        return ((int) number(70) & bits) != 0;
    }

    /** The plane in which a flat entity has its coordinates. */
    DxfPlacement plane() {
        return DxfPlacement.facing(vector(210));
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
