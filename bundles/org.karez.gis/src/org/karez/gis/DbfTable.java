package org.karez.gis;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.karez.io.format.Input;
import org.karez.io.format.Output;
import org.karez.io.text.Decimals;
import org.karez.io.text.Encoding;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;

/** The dBASE table that holds a Shapefile's attributes. */
final class DbfTable {
    private static final int BLOCK = 32;
    private static final int NAME_BYTES = 11;
    static final int LONGEST_NAME = NAME_BYTES - 1;
    private static final int END_OF_HEADER = 0x0d;
    private static final int LONGEST_TEXT = 254;
    private static final int MOST_DECIMALS = 15;

    private static final int LANGUAGE_DRIVER = 29;

    /**
     * The code pages that a table's language driver declares. The drivers 0x03 and 0x57 are left out: programs write
     * them whatever the text is, so it is judged by its letters.
     */
    private static final Map<Integer, String> CODE_PAGES = Map.ofEntries(
            Map.entry(0x01, "IBM437"),
            Map.entry(0x02, "IBM850"),
            Map.entry(0x13, "windows-31j"),
            Map.entry(0x26, "IBM866"),
            Map.entry(0x4d, "GBK"),
            Map.entry(0x4e, "x-windows-949"),
            Map.entry(0x4f, "x-windows-950"),
            Map.entry(0x50, "x-windows-874"),
            Map.entry(0x58, "windows-1252"),
            Map.entry(0x59, "windows-1252"),
            Map.entry(0x64, "IBM852"),
            Map.entry(0x65, "IBM866"),
            Map.entry(0x66, "IBM865"),
            Map.entry(0x67, "IBM861"),
            Map.entry(0x6a, "x-IBM737"),
            Map.entry(0x6b, "IBM857"),
            Map.entry(0x78, "x-windows-950"),
            Map.entry(0x79, "x-windows-949"),
            Map.entry(0x7a, "GBK"),
            Map.entry(0x7b, "windows-31j"),
            Map.entry(0x7c, "x-windows-874"),
            Map.entry(0x7d, "windows-1255"),
            Map.entry(0x7e, "windows-1256"),
            Map.entry(0xc8, "windows-1250"),
            Map.entry(0xc9, "windows-1251"),
            Map.entry(0xca, "windows-1254"),
            Map.entry(0xcb, "windows-1253"),
            Map.entry(0xcc, "windows-1257"));

    /** Decimals are -1 for a text. */
    private record Column(String name, int width, int decimals, char type) {}

    private DbfTable() {}

    /** Null stands for a row that is deleted. With no table there are no rows. */
    static List<Map<String, String>> read(String stem, Function<String, Optional<byte[]>> files, Input layer) {
        Optional<byte[]> table = files.apply(".dbf");
        if (table.isEmpty()) {
            layer.report(GisFault.NO_TABLE.warning(stem + ".dbf"));
            return List.of();
        }
        byte[] bytes = table.get();
        ByteBuffer header = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        int count = header.getInt(4);
        int first = header.getChar(8);
        int length = header.getChar(10);
        Objects.checkFromIndexSize(first, (long) count * length, length == 0 ? 0 : bytes.length);
        Charset charset = charset(layer, files)
                .or(() -> Optional.ofNullable(CODE_PAGES.get(bytes[LANGUAGE_DRIVER] & 0xff))
                        .filter(Charset::isSupported)
                        .map(Charset::forName))
                .orElseGet(() -> layer.decode(Arrays.copyOfRange(bytes, first, first + count * length))
                        .encoding()
                        .charset());
        List<Column> columns = new ArrayList<>();
        for (int at = BLOCK; bytes[at] != END_OF_HEADER; at += BLOCK) {
            columns.add(new Column(
                    new String(bytes, at, NAME_BYTES, charset).split("\0", -1)[0],
                    bytes[at + 16] & 0xff,
                    bytes[at + NAME_BYTES] == 'C' ? -1 : 0,
                    (char) bytes[at + NAME_BYTES]));
        }
        return IntStream.range(0, count)
                .map(row -> first + row * length)
                .mapToObj(at -> bytes[at] == '*' ? null : row(bytes, at + 1, columns, charset))
                .toList();
    }

    /** A number that is missing is written as asterisks. One that is an ID must not keep the zeros that pad it. */
    private static Map<String, String> row(byte[] bytes, int start, List<Column> columns, Charset charset) {
        Map<String, String> row = new LinkedHashMap<>();
        int at = start;
        for (Column column : columns) {
            String text = new String(bytes, at, column.width(), charset)
                    .replace('\0', ' ')
                    .strip();
            double number = column.decimals() < 0 || !text.contains(".") ? Double.NaN : Decimals.parse(text);
            row.put(
                    column.name(),
                    column.decimals() >= 0 && text.startsWith("*")
                            ? ""
                            : Double.isNaN(number) ? plain(text, column.type()) : Numbers.plain(number));
            at += column.width();
        }
        return row;
    }

    /** A date is YYYYMMDD, or zeros for none. A logical is T, Y, F or N, or a question mark for none. */
    private static String plain(String text, char type) {
        return switch (type) {
            case 'D' -> text.matches("0*") ? "" : text.replaceFirst("^(\\d{4})(\\d\\d)(\\d\\d)$", "$1-$2-$3");
            case 'L' -> text.matches("[TtYy]") ? "true" : text.matches("[FfNn]") ? "false" : "";
            default -> text;
        };
    }

    private static Optional<Charset> charset(Input layer, Function<String, Optional<byte[]>> files) {
        try {
            return layer.parameters()
                    .charset(Input.ENCODING)
                    .or(() -> files.apply(".cpg")
                            .map(file -> Encoding.named(new String(file, ISO_8859_1)
                                    .strip()
                                    .replaceFirst("^ANSI ", "")
                                    .replaceFirst("^8859-?", "ISO-8859-"))));
        } catch (ProblemException e) {
            layer.report(e.problem().asWarning());
            return Optional.empty();
        }
    }

    /** In UTF-8. */
    static void write(List<String> names, List<Map<String, Object>> rows, OutputStream stream, Output output)
            throws IOException {
        List<Column> columns = names.stream().map(name -> column(name, rows)).toList();
        ByteBuffer header =
                ByteBuffer.allocate(BLOCK * (columns.size() + 1) + 1).order(ByteOrder.LITTLE_ENDIAN);
        // dBASE III, dated 1 January 2000 so that the same model gives the same bytes.
        header.put(new byte[] {3, 100, 1, 1})
                .putInt(rows.size())
                .putShort((short) header.capacity())
                .putShort((short) (1 + columns.stream().mapToInt(Column::width).sum()));
        for (int i = 0; i < columns.size(); i++) {
            Column column = columns.get(i);
            int at = BLOCK * (i + 1);
            header.put(at, column.name().getBytes(UTF_8)).put(at + NAME_BYTES, (byte) column.type());
            header.put(at + 16, (byte) column.width()).put(at + 17, (byte) Math.max(column.decimals(), 0));
        }
        stream.write(header.put(header.capacity() - 1, (byte) END_OF_HEADER).array());
        for (Map<String, Object> row : rows) {
            stream.write(' ');
            for (Column column : columns) {
                stream.write(cell(row.get(column.name()), column, output));
            }
        }
        stream.write(0x1a);
    }

    private static Column column(String name, List<Map<String, Object>> rows) {
        List<Object> values =
                rows.stream().map(row -> row.get(name)).filter(Objects::nonNull).toList();
        int decimals = values.stream()
                .mapToInt(value -> value instanceof Double number
                        ? Math.clamp(BigDecimal.valueOf(number).scale(), 1, MOST_DECIMALS)
                        : -1)
                .max()
                .orElse(-1);
        int width = values.stream()
                .mapToInt(value -> text(value, decimals).getBytes(UTF_8).length)
                .max()
                .orElse(1);
        return new Column(name, Math.clamp(width, 1, LONGEST_TEXT), decimals, decimals < 0 ? typeOf(values) : 'N');
    }

    /** Of a column that is not numeric: a date, a logical, or else a text. */
    private static char typeOf(List<Object> values) {
        return switch (values.isEmpty() ? "" : values.getFirst()) {
            case LocalDate date -> 'D';
            case Boolean answer -> 'L';
            default -> 'C';
        };
    }

    private static String text(Object value, int decimals) {
        return switch (value) {
            case Double number
            when Math.abs(number) < 1e15 ->
                BigDecimal.valueOf(number)
                        .setScale(decimals, RoundingMode.HALF_EVEN)
                        .toPlainString();
            case LocalDate date -> DateTimeFormatter.BASIC_ISO_DATE.format(date);
            case Boolean answer -> answer ? "T" : "F";
            case null, default -> ExportedNetwork.text(value);
        };
    }

    private static byte[] cell(Object value, Column column, Output output) {
        byte[] cell = " ".repeat(column.width()).getBytes(US_ASCII);
        String text = text(value, column.decimals());
        CharBuffer letters = CharBuffer.wrap(text);
        UTF_8.newEncoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .encode(
                        letters,
                        ByteBuffer.wrap(cell).position(column.decimals() < 0 ? 0 : cell.length - text.length()),
                        true);
        if (letters.hasRemaining()) {
            output.report(GisFault.TEXT_CUT.warning(LONGEST_TEXT, Names.shortened(text)));
        }
        return cell;
    }
}
