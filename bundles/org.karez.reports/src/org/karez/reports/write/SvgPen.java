package org.karez.reports.write;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.karez.map.Raster;
import org.karez.model.text.Numbers;
import org.karez.model.text.WritingSystems;
import org.karez.reports.draw.Area;
import org.karez.reports.draw.Pen;
import org.karez.reports.draw.TextFormat;
import org.karez.reports.draw.Typeface;

/** Draws as SVG, in which texts stay texts. */
final class SvgPen implements Pen {
    private final StringBuilder svg = new StringBuilder();
    private final String prefix;
    private int clips;

    private SvgPen(String prefix) {
        this.prefix = prefix;
    }

    /** The prefix keeps its IDs apart from those of other drawings on a page. */
    static String draw(Area sheet, String title, String prefix, Consumer<Pen> painter) {
        SvgPen pen = new SvgPen(prefix);
        pen.open(
                        "svg",
                        "xmlns",
                        "http://www.w3.org/2000/svg",
                        "xmlns:xlink",
                        "http://www.w3.org/1999/xlink",
                        "width",
                        sheet.width(),
                        "height",
                        sheet.height(),
                        "viewBox",
                        "0 0 " + number(sheet.width()) + " " + number(sheet.height()),
                        "role",
                        "img",
                        "aria-label",
                        title,
                        "font-family",
                        "Liberation Sans, Arial, Helvetica, sans-serif",
                        "stroke-linecap",
                        "round",
                        "stroke-linejoin",
                        "round")
                .append(">\n");
        painter.accept(pen);
        return pen.svg.append("</svg>\n").toString();
    }

    private static String number(double value) {
        return Numbers.plain(Math.rint(100 * value) / 100);
    }

    /** Opens an element with alternating attribute names and values. A null value is left out. */
    private StringBuilder open(String name, Object... attributes) {
        svg.append('<').append(name);
        for (int i = 0; i < attributes.length; i += 2) {
            if (attributes[i + 1] != null) {
                svg.append(' ')
                        .append(attributes[i])
                        .append("=\"")
                        .append(
                                attributes[i + 1] instanceof Double value
                                        ? number(value)
                                        : Markup.escaped(attributes[i + 1].toString()))
                        .append('"');
            }
        }
        return svg;
    }

    private static String path(List<double[]> lines, String end) {
        StringBuilder path = new StringBuilder();
        for (double[] line : lines) {
            for (int i = 0; i < line.length; i += 2) {
                path.append(i == 0 ? 'M' : ' ')
                        .append(number(line[i]))
                        .append(' ')
                        .append(number(line[i + 1]));
            }
            path.append(end);
        }
        return path.toString();
    }

    @Override
    public double width(String text, TextFormat textFormat) {
        return Typeface.METRICS.width(text, textFormat);
    }

    @Override
    public void stroke(List<double[]> lines, int colour, double width, float... dashes) {
        if (!lines.isEmpty()) {
            open(
                            "path",
                            "d",
                            path(lines, ""),
                            "fill",
                            "none",
                            "stroke",
                            Markup.colour(colour),
                            "stroke-width",
                            width,
                            "stroke-dasharray",
                            dashes.length == 0 ? null : number(dashes[0]) + " " + number(dashes[1]))
                    .append("/>\n");
        }
    }

    @Override
    public void fill(List<double[]> polygons, int colour, double opacity) {
        if (!polygons.isEmpty()) {
            open(
                            "path",
                            "d",
                            path(polygons, "Z"),
                            "fill",
                            Markup.colour(colour),
                            "fill-opacity",
                            opacity < 1 ? opacity : null)
                    .append("/>\n");
        }
    }

    @Override
    public void disc(double x, double y, double radius, int colour) {
        open("circle", "cx", x, "cy", y, "r", radius, "fill", Markup.colour(colour))
                .append("/>\n");
    }

    @Override
    public void text(String text, double x, double y, TextFormat textFormat) {
        if (!text.isEmpty()) {
            open(
                            "text",
                            "x",
                            x,
                            "y",
                            y + textFormat.drop(),
                            "font-size",
                            textFormat.size(),
                            "fill",
                            Markup.colour(textFormat.colour()),
                            "font-weight",
                            textFormat.bold() ? "bold" : null,
                            "text-anchor",
                            textFormat.anchor().name().toLowerCase(Locale.ROOT),
                            "transform",
                            textFormat.turned() ? "rotate(-90 " + number(x) + " " + number(y) + ")" : null)
                    .append('>')
                    .append(Markup.escaped(WritingSystems.directed(text)))
                    .append("</text>\n");
        }
    }

    @Override
    public void image(Raster raster, Area area) {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try {
            Bitmaps.writePng(Bitmaps.of(raster), png);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        box(
                "image",
                area,
                "xlink:href",
                "data:image/png;base64," + Base64.getEncoder().encodeToString(png.toByteArray()));
    }

    private void box(String name, Area area, String attribute, String value) {
        open(name, "x", area.x(), "y", area.y(), "width", area.width(), "height", area.height(), attribute, value)
                .append("/>\n");
    }

    @Override
    public void clipped(Area area, Runnable drawing) {
        String id = prefix + "c" + ++clips;
        open("clipPath", "id", id).append('>');
        box("rect", area, "", null);
        svg.append("</clipPath>");
        open("g", "clip-path", "url(#" + id + ")").append(">\n");
        drawing.run();
        svg.append("</g>\n");
    }
}
