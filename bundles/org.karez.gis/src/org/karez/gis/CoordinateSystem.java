package org.karez.gis;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.karez.model.geometry.Point;

/** A coordinate system of the EPSG dataset, as users look for it and choose it. */
public record CoordinateSystem(int code, String name) {
    private static final int MOST_WORDS = 20;

    public static Optional<CoordinateSystem> withCode(int code) {
        return EpsgTable.withCode(code).filter(entry -> Crs.isKnown(code)).map(CoordinateSystem::of);
    }

    private static CoordinateSystem of(EpsgTable.Entry entry) {
        return new CoordinateSystem(entry.code(), entry.name());
    }

    /**
     * The systems with a code, or in whose names all of some words begin a word, such as "utm 36s". A number must be a
     * whole word. Those with the shortest names come first, and withdrawn ones last.
     */
    public static List<CoordinateSystem> search(String text, int most) {
        Optional<CoordinateSystem> coded = withCode(Crs.codeIn(text.strip()));
        List<String> words = Stream.of(spaced(text).strip().split(" "))
                .filter(word -> !word.isEmpty())
                .limit(MOST_WORDS)
                .map(word -> " " + word + (Character.isDigit(word.charAt(0)) ? " " : ""))
                .toList();
        Stream<CoordinateSystem> named = EpsgTable.all().stream()
                .filter(entry -> !words.isEmpty() && words.stream().allMatch(spaced(entry.name())::contains))
                .map(CoordinateSystem::of)
                .sorted(Comparator.comparing((CoordinateSystem each) -> each.name.contains("deprecated"))
                        .thenComparingInt(each -> each.name.length()))
                .filter(each -> Crs.isKnown(each.code));
        return Stream.concat(coded.stream(), named).distinct().limit(most).toList();
    }

    /** In small letters, with one space around each run of letters or of digits. */
    private static String spaced(String text) {
        StringBuilder spaced = new StringBuilder();
        char previous = ' ';
        for (char each : text.toLowerCase(Locale.ROOT).toCharArray()) {
            if (Character.isLetterOrDigit(each)) {
                boolean continues =
                        Character.isLetterOrDigit(previous) && Character.isDigit(previous) == Character.isDigit(each);
                spaced.append(continues ? "" : " ").append(each);
            }
            previous = each;
        }
        return spaced.append(' ').toString();
    }

    /** The UTM zone on WGS 84 of a longitude and a latitude. */
    public static CoordinateSystem utmAt(Point degrees) {
        int zone = Math.clamp((long) Math.floor((degrees.x() + 180) / 6) + 1, 1, 60);
        return withCode((degrees.y() < 0 ? 32_700 : 32_600) + zone).orElseThrow();
    }

    /** The coordinates of the projection's origin, near which it is meant to be used. */
    public Point origin() {
        EpsgTable.Entry entry = entry();
        return new Point(entry.falseEasting() / entry.metresPerUnit(), entry.falseNorthing() / entry.metresPerUnit());
    }

    /**
     * Whether the shift from its datum to WGS 84 is known. If it is not, positions in systems on other datums may be
     * out by hundreds of metres. NAD27 needs grids that Karez does not have.
     */
    public boolean hasDatumShift() {
        EpsgTable.Entry entry = entry();
        return Stream.of("towgs84", "nadgrids")
                        .anyMatch(parameter -> entry.text(parameter).isPresent())
                || entry.text("datum").filter(datum -> !datum.equals("NAD27")).isPresent()
                || entry.text("ellps")
                        .filter(List.of("GRS80", "WGS84")::contains)
                        .isPresent();
    }

    /** Whether both are on one geographic system, so that no datum shift lies between them. */
    public boolean sharesDatumWith(CoordinateSystem other) {
        return name.replaceFirst(" / .*", "").equals(other.name.replaceFirst(" / .*", ""));
    }

    private EpsgTable.Entry entry() {
        return EpsgTable.withCode(code).orElseThrow();
    }

    /** Such as "WGS 84 / UTM zone 33N (EPSG:32633)". */
    public String label() {
        return name + " (EPSG:" + code + ")";
    }
}
