package org.karez.reports.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.List;
import java.util.function.BiConsumer;
import org.karez.model.text.Languages;
import org.karez.reports.content.Block;
import org.karez.reports.content.Chart;
import org.karez.reports.content.Column;
import org.karez.reports.content.Content;
import org.karez.reports.content.MapFigure;
import org.karez.reports.content.Table;
import org.karez.reports.draw.Area;
import org.karez.reports.draw.ChartPainter;
import org.karez.reports.draw.LayoutFault;
import org.karez.reports.draw.MapPainter;
import org.karez.reports.draw.PageLayout;
import org.karez.reports.draw.Palette;
import org.karez.reports.draw.Pen;

/** One page that needs no other file, and has no script. */
final class HtmlWriter {
    private static final double WIDTH = 860;

    private final Writer out;
    private final RowCounter rows;
    private int pictures;

    HtmlWriter(Writer out, RowCounter rows) {
        this.out = out;
        this.rows = rows;
    }

    void write(Content content) throws IOException {
        LayoutFault.requireRows(content, PageLayout.MOST_ROWS);
        out.write("""
                <!DOCTYPE html>
                <html lang="%s" dir="%s">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy"
                      content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
                """.formatted(Languages.code(), Languages.isRightToLeft() ? "rtl" : "ltr"));
        tag(
                "title",
                "",
                content.subject().isEmpty() ? content.title() : content.title() + " \u2013 " + content.subject());
        try (InputStream style = HtmlWriter.class.getResourceAsStream("report.css")) {
            out.append("\n<style>\n")
                    .append(new String(style.readAllBytes(), UTF_8))
                    .append("</style>\n</head>\n<body>\n");
        }
        if (!content.isBare()) {
            out.write("<header>");
            tag("h1", "", content.title());
            tag("p", "subject", content.subject());
            tag("p", "origin", content.origin());
            out.write("</header>\n");
        }
        for (Block block : content.blocks()) {
            block(block);
            out.write('\n');
        }
        out.write("</body>\n</html>\n");
    }

    private void block(Block block) throws IOException {
        switch (block) {
            case Block.Heading heading -> tag("h2", "", heading.text());
            case Block.Paragraph paragraph -> {
                for (String line : paragraph.text().lines().toList()) {
                    tag("p", paragraph.warning() ? "warning" : "", line);
                }
            }
            case Block.Figures key -> {
                out.write("<dl>");
                for (Block.Figure figure : key.figures()) {
                    out.write("<div>");
                    tag("dt", "", figure.label());
                    tag("dd", "value", figure.text());
                    tag("dd", "", figure.note());
                    out.write("</div>");
                }
                out.write("</dl>");
            }
            case Table table -> table(table);
            case Chart chart ->
                picture(
                        chart.title(),
                        0.42 * WIDTH,
                        (pen, area) -> new ChartPainter(pen, chart, Palette.PAPER).paint(area));
            case MapFigure map -> {
                MapPainter painter = new MapPainter(map);
                picture(map.title(), painter.height(WIDTH), (pen, area) -> painter.paint(pen, area, Palette.PAPER));
            }
        }
    }

    private void picture(String title, double height, BiConsumer<Pen, Area> painter) throws IOException {
        Area area = new Area(0, 0, WIDTH, Math.ceil(height));
        out.append("<figure>")
                .append(SvgPen.draw(area, title, "f" + ++pictures, pen -> painter.accept(pen, area)))
                .append("</figure>");
    }

    private void table(Table table) throws IOException {
        List<Column> columns = table.columns();
        out.write("<div class=\"table\"><table>");
        if (!table.title().isEmpty()) {
            tag("caption", "", table.title());
        }
        out.write("<thead><tr>");
        for (Column column : columns) {
            tag("th", column.isText() ? "" : "n", column.title());
        }
        out.write("</tr></thead>\n<tbody>\n");
        for (int row = 0; row < table.rowCount(); row++) {
            List<?> cells = rows.read(table, row);
            out.write("<tr>");
            for (int i = 0; i < cells.size(); i++) {
                tag("td", columns.get(i).isText() ? "" : "n", columns.get(i).shown(cells.get(i)));
            }
            out.write("</tr>\n");
        }
        out.write("</tbody></table></div>");
    }

    private void tag(String name, String style, String text) throws IOException {
        out.write("<" + name + (style.isEmpty() ? "" : " class=\"" + style + "\"") + ">" + Markup.escaped(text) + "</"
                + name + ">");
    }
}
