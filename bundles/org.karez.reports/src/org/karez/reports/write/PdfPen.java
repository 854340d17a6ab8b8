package org.karez.reports.write;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.util.Matrix;
import org.karez.map.Raster;
import org.karez.reports.draw.Area;
import org.karez.reports.draw.Pen;
import org.karez.reports.draw.TextFormat;
import org.karez.reports.draw.Typeface;

/** Draws on a page of a PDF document. */
final class PdfPen implements Pen {
    /** The length of the handles of a Bezier curve that is a quarter of a circle. */
    private static final float HANDLE = 0.5523f;

    private interface Drawing {
        void draw() throws IOException;
    }

    private final PDDocument document;
    private final PDPageContentStream page;
    private final PdfText text;

    PdfPen(PDDocument document, PDPageContentStream page, PdfText text) {
        this.document = document;
        this.page = page;
        this.text = text;
    }

    /** Draws in a colour, and restores the graphics state afterwards. */
    private void apart(int colour, Drawing drawing) {
        try {
            page.saveGraphicsState();
            float red = (colour >> 16 & 0xff) / 255f;
            float green = (colour >> 8 & 0xff) / 255f;
            float blue = (colour & 0xff) / 255f;
            page.setStrokingColor(red, green, blue);
            page.setNonStrokingColor(red, green, blue);
            drawing.draw();
            page.restoreGraphicsState();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void trace(List<double[]> lines) throws IOException {
        for (double[] line : lines) {
            page.moveTo((float) line[0], (float) line[1]);
            for (int i = 2; i < line.length; i += 2) {
                page.lineTo((float) line[i], (float) line[i + 1]);
            }
        }
    }

    @Override
    public double width(String line, TextFormat textFormat) {
        return Typeface.METRICS.width(line, textFormat);
    }

    @Override
    public void stroke(List<double[]> lines, int colour, double width, float... dashes) {
        if (!lines.isEmpty()) {
            apart(colour, () -> {
                page.setLineWidth((float) width);
                page.setLineDashPattern(dashes, 0);
                trace(lines);
                page.stroke();
            });
        }
    }

    @Override
    public void fill(List<double[]> polygons, int colour, double opacity) {
        if (!polygons.isEmpty()) {
            apart(colour, () -> {
                if (opacity < 1) {
                    PDExtendedGraphicsState clear = new PDExtendedGraphicsState();
                    clear.setNonStrokingAlphaConstant((float) opacity);
                    page.setGraphicsStateParameters(clear);
                }
                trace(polygons);
                page.fill();
            });
        }
    }

    @Override
    public void disc(double x, double y, double radius, int colour) {
        apart(colour, () -> {
            page.transform(new Matrix((float) radius, 0, 0, (float) radius, (float) x, (float) y));
            page.moveTo(1, 0);
            page.curveTo(1, HANDLE, HANDLE, 1, 0, 1);
            page.curveTo(-HANDLE, 1, -1, HANDLE, -1, 0);
            page.curveTo(-1, -HANDLE, -HANDLE, -1, 0, -1);
            page.curveTo(HANDLE, -1, 1, -HANDLE, 1, 0);
            page.fill();
        });
    }

    @Override
    public void text(String line, double x, double y, TextFormat textFormat) {
        if (!line.isEmpty()) {
            apart(textFormat.colour(), () -> {
                page.transform(Matrix.getRotateInstance(textFormat.turned() ? -Math.PI / 2 : 0, (float) x, (float) y));
                text.show(page, Markup.printable(line), textFormat);
            });
        }
    }

    @Override
    public void image(Raster raster, Area area) {
        apart(
                0,
                () -> page.drawImage(
                        LosslessFactory.createFromImage(document, Bitmaps.of(raster)),
                        (float) area.x(),
                        (float) area.bottom(),
                        (float) area.width(),
                        (float) -area.height()));
    }

    @Override
    public void clipped(Area area, Runnable drawing) {
        apart(0, () -> {
            trace(List.of(area.corners()));
            page.clip();
            drawing.run();
        });
    }
}
