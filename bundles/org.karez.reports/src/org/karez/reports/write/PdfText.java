package org.karez.reports.write;

import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.documentinterchange.markedcontent.PDPropertyList;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;
import org.karez.model.problem.Problem;
import org.karez.model.text.Names;
import org.karez.reports.draw.TextFormat;
import org.karez.reports.draw.Typeface;

/**
 * Sets lines of text in a PDF document. One in a script that the embedded font lacks is shaped with this computer's
 * fonts and drawn as outlines, with its letters attached for copying and searching.
 */
final class PdfText {
    private final PDFont font;
    private String missing;

    PdfText(PDFont font) {
        this.font = font;
    }

    List<Problem> warnings() {
        return missing == null ? List.of() : List.of(WriteFault.MISSING_LETTERS.warning(Names.shortened(missing)));
    }

    /** Draws a line of text at the origin. */
    void show(PDPageContentStream page, String text, TextFormat textFormat) throws IOException {
        double width = Typeface.METRICS.width(text, textFormat);
        page.transform(
                Matrix.getTranslateInstance((float) (-textFormat.anchor().share() * width), (float) textFormat.drop()));
        if (text.chars().allMatch(Typeface::has)) {
            set(page, text, textFormat, false);
            return;
        }
        COSDictionary letters = new COSDictionary();
        letters.setString(COSName.ACTUAL_TEXT, text);
        page.beginMarkedContent(COSName.getPDFName("Span"), PDPropertyList.create(letters));
        java.awt.Shape outline = outline(text, textFormat, width);
        set(
                page,
                text.chars()
                        .mapToObj(letter -> Typeface.has(letter) ? Character.toString(letter) : "?")
                        .collect(Collectors.joining()),
                textFormat,
                outline != null);
        if (outline != null) {
            fill(page, outline.getPathIterator(null, 0.01));
        }
        page.endMarkedContent();
    }

    /** The font has no bold face, so bold is the regular face with a stroked outline. */
    private void set(PDPageContentStream page, String text, TextFormat textFormat, boolean hidden) throws IOException {
        page.setLineWidth((float) (0.035 * textFormat.size()));
        page.beginText();
        page.setFont(font, (float) textFormat.size());
        page.setRenderingMode(
                hidden ? RenderingMode.NEITHER : textFormat.bold() ? RenderingMode.FILL_STROKE : RenderingMode.FILL);
        page.setTextMatrix(new Matrix(textFormat.bold() ? (float) Typeface.BOLD_STRETCH : 1, 0, 0, -1, 0, 0));
        page.showText(text);
        page.endText();
    }

    /** A text's outline, no wider than the layout allowed for. Null if no font has its characters. */
    private java.awt.Shape outline(String text, TextFormat textFormat, double width) {
        try {
            java.awt.Font system = new java.awt.Font(
                    java.awt.Font.SANS_SERIF, textFormat.bold() ? java.awt.Font.BOLD : java.awt.Font.PLAIN, 100);
            if (system.canDisplayUpTo(text) < 0) {
                java.awt.font.TextLayout line =
                        new java.awt.font.TextLayout(text, system, new FontRenderContext(null, true, true));
                double scale = textFormat.size() / 100;
                double across = Math.min(scale, width / line.getAdvance());
                return line.getOutline(new AffineTransform(
                        across, 0, 0, scale, textFormat.anchor().share() * (width - across * line.getAdvance()), 0));
            }
        } catch (RuntimeException | LinkageError | InternalError e) {
            // This is how Java fails if no font is installed at all.
        }
        missing = missing == null ? text : missing;
        return null;
    }

    private static void fill(PDPageContentStream page, PathIterator path) throws IOException {
        float[] point = new float[6];
        for (; !path.isDone(); path.next()) {
            switch (path.currentSegment(point)) {
                case PathIterator.SEG_MOVETO -> page.moveTo(point[0], point[1]);
                case PathIterator.SEG_LINETO -> page.lineTo(point[0], point[1]);
                default -> page.closePath();
            }
        }
        page.fill();
    }
}
