package org.karez.reports.draw;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;

/** Liberation Sans, which comes with PDFBox and has the widths of Arial and Helvetica. Documents are laid out in it. */
public final class Typeface {
    /** Bold is this much wider. */
    public static final double BOLD_STRETCH = 1.06;

    public static final Metrics METRICS = Typeface::width;

    private static final float[] WIDTHS = readWidths();

    private Typeface() {}

    /** The font's file. */
    public static InputStream open() {
        return PDDocument.class.getResourceAsStream("/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf");
    }

    /** The width of each character in ems, and NaN for those that the font lacks. */
    private static float[] readWidths() {
        try (InputStream stream = open();
                TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(stream))) {
            CmapLookup glyphs = font.getUnicodeCmapLookup();
            float[] widths = new float[0x2700];
            for (int letter = 0; letter < widths.length; letter++) {
                int glyph = glyphs.getGlyphId(letter);
                // Letters that are written from right to left need more than a glyph each.
                boolean plain = glyph > 0 && (letter < 0x590 || letter > 0x8ff);
                widths[letter] = plain ? (float) font.getAdvanceWidth(glyph) / font.getUnitsPerEm() : Float.NaN;
            }
            return widths;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static boolean has(int letter) {
        return letter < WIDTHS.length && !Float.isNaN(WIDTHS[letter]);
    }

    /** The width of a text. That of characters from other fonts is estimated, with East Asian ones as square. */
    private static double width(String text, TextFormat textFormat) {
        double ems = 0;
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            ems += Character.getType(letter) == Character.FORMAT
                    ? 0
                    : has(letter) ? WIDTHS[letter] : letter >= 0x2e80 && !Character.isSurrogate(letter) ? 1 : 0.55;
        }
        return ems * textFormat.size() * (textFormat.bold() ? BOLD_STRETCH : 1);
    }
}
