package org.karez.reports.write;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.karez.map.Raster;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.reports.content.Content;
import org.karez.reports.draw.Page;

/** Renders pages to pixels by way of their PDF, which needs no display and no installed font. */
public final class PagePictures {
    private static final double PNG_DENSITY = 2;
    private static final double MOST_PIXELS = 40e6;

    private PagePictures() {}

    /** Renders a page at {@code density} pixels per point. */
    public static Raster raster(Page page, double density) {
        try {
            BufferedImage image = image(page, density, new ArrayList<>());
            Raster raster = new Raster(image.getWidth(), image.getHeight(), 1);
            image.getRaster().getDataElements(0, 0, image.getWidth(), image.getHeight(), raster.pixels());
            return raster;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the warnings. */
    static List<Problem> writePng(Page page, OutputStream out) throws IOException {
        List<Problem> warnings = new ArrayList<>();
        Bitmaps.writePng(image(page, PNG_DENSITY, warnings), out);
        return warnings;
    }

    private static BufferedImage image(Page page, double density, List<Problem> warnings) throws IOException {
        ByteArrayOutputStream pdf = new ByteArrayOutputStream();
        warnings.addAll(PdfWriter.write(new Content("", "", "", List.of()), List.of(page), pdf, share -> {}));
        double kept = Math.min(
                density,
                Math.sqrt(MOST_PIXELS / (page.sheet().width() * page.sheet().height())));
        try (PDDocument document = Loader.loadPDF(pdf.toByteArray())) {
            return new PDFRenderer(document).renderImage(0, (float) kept / PdfWriter.SCALE);
        } catch (LinkageError e) {
            throw new ProblemException(WriteFault.NO_GRAPHICS.error(e), e);
        }
    }
}
