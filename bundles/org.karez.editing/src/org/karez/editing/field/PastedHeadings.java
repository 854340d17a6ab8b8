package org.karez.editing.field;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.karez.io.text.NumberStyle;
import org.karez.io.text.TypedNumbers;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;
import org.karez.model.units.UnitNames;

/** A row of headings at the top of pasted cells. It says which column of a table each is for, and in what unit. */
public final class PastedHeadings {
    /** A table's column. Its title may end with a unit in brackets. */
    public record Column(String title, List<String> otherNames, boolean editable) {}

    private static final Pattern WITH_UNIT =
            Pattern.compile("(?s)(.*?)\\s*(?:[(\\[\uff08](.*)[)\\]\uff09])?[\\s\u25b2\u25bc]*");
    private static final int DIGITS = 12;

    private final List<String> headings;
    private final int[] columns;
    private final double[] factors;

    private PastedHeadings(List<String> headings, List<Column> table) {
        this.headings = headings;
        columns = new int[headings.size()];
        factors = new double[headings.size()];
        Arrays.fill(columns, -1);
        for (int i = 0; i < columns.length; i++) {
            if (!headings.get(i).isBlank()) {
                columns[i] = find(headings.get(i), table);
                Column column = table.get(columns[i]);
                factors[i] = column.editable() ? factor(headings.get(i), column) : 1;
            }
        }
    }

    /**
     * Empty if the row is data. A heading that names no column, or a unit that cannot be converted, is a {@code
     * ProblemException}.
     */
    public static Optional<PastedHeadings> of(List<String> row, List<Column> table) {
        return areHeadings(row, table) ? Optional.of(new PastedHeadings(row, table)) : Optional.empty();
    }

    /** Whether one of the cells names a column, and none is a number. */
    public static boolean areHeadings(List<String> row, List<Column> table) {
        return row.stream().noneMatch(cell -> NumberStyle.isNumber(cell.strip()))
                && row.stream().anyMatch(cell -> table.stream().anyMatch(column -> names(cell, column)));
    }

    private static String part(String title, int group) {
        Matcher parts = WITH_UNIT.matcher(title);
        return parts.matches() ? Objects.toString(parts.group(group), "").strip() : "";
    }

    private static String plain(String name) {
        return name.replaceAll("[^\\p{L}\\p{N}]", "").toLowerCase(Locale.ROOT);
    }

    private static boolean names(String heading, Column column) {
        String name = plain(part(heading, 1));
        return !name.isEmpty()
                && (name.equals(plain(part(column.title(), 1)))
                        || column.otherNames().stream().anyMatch(other -> name.equals(plain(other))));
    }

    /** A column's own title counts before its other names. */
    private int find(String heading, List<Column> table) {
        List<Integer> named = IntStream.range(0, table.size())
                .filter(column -> names(heading, table.get(column)))
                .boxed()
                .sorted(Comparator.comparing(column -> !plain(part(heading, 1))
                        .equals(plain(part(table.get(column).title(), 1)))))
                .toList();
        String known = table.stream()
                .filter(Column::editable)
                .map(column -> part(column.title(), 1))
                .collect(Collectors.joining(", "));
        return named.stream()
                .filter(column -> IntStream.of(columns).noneMatch(taken -> taken == column))
                .findFirst()
                .orElseThrow(() ->
                        new ProblemException((named.isEmpty() ? FieldFault.NO_SUCH_COLUMN : FieldFault.COLUMN_TWICE)
                                .error(Names.shortened(heading), known)));
    }

    private static double factor(String heading, Column column) {
        String given = part(heading, 2);
        String wanted = part(column.title(), 2);
        return given.isEmpty()
                ? 1
                : UnitNames.factor(given, wanted)
                        .orElseThrow(() -> new ProblemException(
                                (wanted.isEmpty() ? FieldFault.UNIT_NOT_TAKEN : FieldFault.UNIT_NOT_CONVERTIBLE)
                                        .error(Names.shortened(heading), wanted)));
    }

    /** The table's column for a cell of the block; negative if it has no heading. */
    public int column(int cell) {
        return cell < columns.length ? columns[cell] : -1;
    }

    public String heading(int cell) {
        return headings.get(cell);
    }

    /** A cell's text, in the unit of its column. Throws a {@code ProblemException}. */
    public String converted(int cell, String text) {
        return factors[cell] == 1 || text.isBlank()
                ? text
                : Numbers.plain(Numbers.rounded(TypedNumbers.parse(heading(cell), text) * factors[cell], DIGITS));
    }
}
