package org.karez.reports.write;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.util.Matrix;
import org.karez.io.Version;
import org.karez.model.problem.Problem;
import org.karez.reports.content.Content;
import org.karez.reports.draw.BoundLayout;
import org.karez.reports.draw.Page;
import org.karez.reports.draw.Typeface;

/** Pages as a PDF document. */
final class PdfWriter {
    /** PDF has 72 points to the inch, and a pen 96. */
    static final float SCALE = 0.75f;

    /** Silences PDFBox's warnings about fonts that are fine. A logger keeps its level only while it is referenced. */
    private static final Logger QUIET = Logger.getLogger("org.apache.fontbox");

    static {
        QUIET.setLevel(Level.SEVERE);
    }

    private PdfWriter() {}

    /** Returns the warnings. */
    static List<Problem> write(Content content, List<Page> pages, OutputStream out, DoubleConsumer progress)
            throws IOException {
        return write(content.title(), content.subject(), pages, List.of(), out, progress);
    }

    /** The entries become bookmarks. Returns the warnings. */
    static List<Problem> write(
            String title,
            String subject,
            List<Page> pages,
            List<BoundLayout.Entry> entries,
            OutputStream out,
            DoubleConsumer progress)
            throws IOException {
        try (PDDocument document = new PDDocument();
                InputStream face = Typeface.open()) {
            document.getDocumentInformation().setTitle(title);
            document.getDocumentInformation().setSubject(subject);
            document.getDocumentInformation().setCreator("Karez " + Version.current());
            PdfText text = new PdfText(PDType0Font.load(document, face));
            for (int i = 0; i < pages.size(); i++) {
                progress.accept((double) i / pages.size());
                add(document, pages.get(i), text);
            }
            if (!entries.isEmpty()) {
                addBookmarks(document, entries);
            }
            document.save(out);
            return text.warnings();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private static void addBookmarks(PDDocument document, List<BoundLayout.Entry> entries) {
        PDDocumentOutline outline = new PDDocumentOutline();
        for (BoundLayout.Entry entry : entries) {
            PDOutlineItem item = new PDOutlineItem();
            item.setTitle(entry.title());
            item.setDestination(document.getPage(entry.page()));
            outline.addLast(item);
        }
        document.getDocumentCatalog().setDocumentOutline(outline);
    }

    private static void add(PDDocument document, Page page, PdfText text) throws IOException {
        float height = SCALE * (float) page.sheet().height();
        PDPage sheet = new PDPage(new PDRectangle(SCALE * (float) page.sheet().width(), height));
        document.addPage(sheet);
        try (PDPageContentStream stream = new PDPageContentStream(document, sheet)) {
            stream.transform(new Matrix(SCALE, 0, 0, -SCALE, 0, height));
            stream.setLineCapStyle(1);
            stream.setLineJoinStyle(1);
            page.paint(new PdfPen(document, stream, text));
        }
    }
}
