package org.karez.reports.write;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.karez.model.text.Numbers;
import org.karez.reports.content.Block;
import org.karez.reports.content.Chart;
import org.karez.reports.content.Column;
import org.karez.reports.content.Content;
import org.karez.reports.content.DataTables;
import org.karez.reports.content.MapFigure;
import org.karez.reports.content.Table;

/** All of a report, block by block. Times in tables are seconds, and NaN or infinity is null. */
final class JsonWriter {
    private JsonWriter() {}

    static void write(Content content, Writer out, RowCounter rows) throws IOException {
        JsonGenerator json = new JsonFactory().createGenerator(out).useDefaultPrettyPrinter();
        json.writeStartObject();
        fields(json, "title", content.title(), "subject", content.subject(), "origin", content.origin());
        json.writeArrayFieldStart("blocks");
        for (Block block : content.blocks()) {
            json.writeStartObject();
            block(json, block, rows);
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
        json.writeRaw('\n');
        json.flush();
    }

    private static void block(JsonGenerator json, Block block, RowCounter rows) throws IOException {
        switch (block) {
            case Block.Heading heading -> fields(json, "type", "heading", "text", heading.text());
            case Block.Paragraph paragraph ->
                fields(json, "type", paragraph.warning() ? "warning" : "paragraph", "text", paragraph.text());
            case Block.Figures key -> {
                fields(json, "type", "figures");
                objects(
                        json,
                        "figures",
                        key.figures(),
                        each -> fields(
                                json,
                                "label",
                                each.label(),
                                "value",
                                each.value(),
                                "unit",
                                each.unit(),
                                "note",
                                each.note()));
            }
            case Table table -> table(json, table, rows);
            case Chart chart -> {
                fields(json, "type", "chart", "title", chart.title());
                objects(
                        json,
                        "axes",
                        List.of(chart.x(), chart.y()),
                        axis -> fields(
                                json,
                                "label",
                                axis.label(),
                                "unit",
                                axis.time() ? "h" : axis.unit(),
                                "categories",
                                axis.categories()));
                objects(
                        json,
                        "series",
                        chart.series(),
                        each -> fields(
                                json,
                                "name",
                                each.name(),
                                "shape",
                                each.shape().name().toLowerCase(Locale.ROOT),
                                "x",
                                DoubleStream.of(each.x()).boxed().toList(),
                                "y",
                                DoubleStream.of(each.y()).boxed().toList(),
                                "labels",
                                each.labels()));
            }
            case MapFigure map -> {
                fields(json, "type", "map", "title", map.title());
                objects(json, "layers", DataTables.of(map), layer -> table(json, layer, rows));
            }
        }
    }

    private static void table(JsonGenerator json, Table table, RowCounter rows) throws IOException {
        fields(json, "type", "table", "title", table.title());
        objects(
                json,
                "columns",
                table.columns(),
                column -> fields(
                        json,
                        "label",
                        column.label(),
                        "unit",
                        column.type() == Column.Type.TIME ? "s" : column.unit(),
                        "type",
                        column.type().name().toLowerCase(Locale.ROOT)));
        json.writeArrayFieldStart("rows");
        for (int row = 0; row < table.rowCount(); row++) {
            value(json, rows.read(table, row));
        }
        json.writeEndArray();
    }

    private interface Fields<T> {
        void write(T item) throws IOException;
    }

    private static <T> void objects(JsonGenerator json, String name, List<T> items, Fields<T> fields)
            throws IOException {
        json.writeArrayFieldStart(name);
        for (T item : items) {
            json.writeStartObject();
            fields.write(item);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** Writes fields from alternating names and values. */
    private static void fields(JsonGenerator json, Object... pairs) throws IOException {
        for (int i = 0; i < pairs.length; i += 2) {
            json.writeFieldName((String) pairs[i]);
            value(json, pairs[i + 1]);
        }
    }

    private static void value(JsonGenerator json, Object value) throws IOException {
        switch (value instanceof List ? value : Column.plain(value)) {
            case null -> json.writeNull();
            case List<?> items -> {
                json.writeStartArray();
                for (Object item : items) {
                    value(json, item);
                }
                json.writeEndArray();
            }
            case Double number -> json.writeNumber(Numbers.plain(number));
            case Duration time -> json.writeNumber(time.toSeconds());
            case Object text -> json.writeString(text.toString());
        }
    }
}
