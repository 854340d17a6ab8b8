package org.karez.reports.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.karez.io.file.FileFault;
import org.karez.io.file.PendingFile;
import org.karez.io.format.ExistingFile;
import org.karez.model.problem.Location;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Texts;
import org.karez.reports.content.BoundReport;
import org.karez.reports.content.Content;
import org.karez.reports.content.Table;
import org.karez.reports.draw.BoundLayout;
import org.karez.reports.draw.LayoutFault;
import org.karez.reports.draw.Page;
import org.karez.reports.draw.PageLayout;
import org.karez.reports.draw.PageSetup;

/**
 * A kind of file that content can be written as. Whatever goes wrong with the content is a {@code ProblemException}.
 */
public enum ReportFormat {
    PDF("pdf"),
    HTML("html"),
    XLSX("xlsx"),
    CSV("csv"),
    JSON("json"),
    TEXT("txt"),
    PNG("png"),
    SVG("svg");

    static final Texts TEXTS = new Texts(ReportFormat.class);

    private static final int MOST_ROWS_IN_SVG = 5000;
    private static final int MOST_ROWS_IN_PNG = 500;

    /** Writes to a stream, and returns the warnings. */
    private interface Writing {
        List<Problem> to(OutputStream stream) throws IOException;
    }

    private final String extension;

    ReportFormat(String extension) {
        this.extension = extension;
    }

    /** The format that a file's extension names. */
    public static ReportFormat of(Path file) {
        String name = file.toString()
                .toLowerCase(Locale.ROOT)
                .replaceFirst("\\.htm$", ".html")
                .replaceFirst("\\.(rpt|text)$", ".txt");
        return Stream.of(values())
                .filter(format -> name.endsWith("." + format.extension))
                .findFirst()
                .orElseThrow(() -> new ProblemException(WriteFault.UNKNOWN_EXTENSION
                        .error(Stream.of(values())
                                .map(format -> "." + format.extension)
                                .collect(Collectors.joining(", ")))
                        .at(Location.of(file))));
    }

    /** Without the dot. */
    public String extension() {
        return extension;
    }

    public String label() {
        return TEXTS.get(name());
    }

    /**
     * Writes the whole file or nothing, and returns the warnings. A file that holds a model is refused. Progress is the
     * share that is done.
     */
    public List<Problem> write(Content content, PageSetup setup, Path file, DoubleConsumer progress) {
        ExistingFile.requireReplaceable(file, null);
        return overwrite(content, setup, file, progress);
    }

    /** Like {@code write}, but it overwrites the file whatever that holds. */
    public List<Problem> overwrite(Content content, PageSetup setup, Path file, DoubleConsumer progress) {
        return overwrite(file, stream -> write(content, setup, stream, progress));
    }

    /** Writes a bound report as a PDF file, whatever that holds now, and returns the warnings. */
    public static List<Problem> overwrite(BoundReport report, PageSetup setup, Path file, DoubleConsumer progress) {
        BoundLayout layout = new BoundLayout(report, setup);
        return overwrite(file, stream -> {
            OutputStream bytes = new BufferedOutputStream(stream, 1 << 16);
            List<Problem> warnings = PdfWriter.write(
                    report.title(), report.subject(), layout.pages(), layout.entries(), bytes, progress);
            bytes.flush();
            return warnings;
        });
    }

    private static List<Problem> overwrite(Path file, Writing writing) {
        try (PendingFile pending = new PendingFile(file, 0)) {
            List<Problem> warnings = writing.to(pending.stream());
            pending.sync();
            pending.commit();
            return warnings.stream()
                    .map(warning -> warning.at(Location.of(file)))
                    .toList();
        } catch (IOException e) {
            throw FileFault.UNWRITABLE.in(file, FileFault.reason(e));
        } catch (ProblemException e) {
            throw e.problem().location() == null
                    ? new ProblemException(e.problem().at(Location.of(file)), e)
                    : e;
        }
    }

    /** Writes to a stream, which stays open, and returns the warnings. */
    public List<Problem> write(Content content, PageSetup setup, OutputStream stream, DoubleConsumer progress)
            throws IOException {
        OutputStream bytes = new BufferedOutputStream(stream, 1 << 16);
        List<Problem> warnings = new ArrayList<>();
        switch (this) {
            case XLSX -> XlsxWriter.write(content, bytes, new RowCounter(content, progress));
            case PDF ->
                warnings.addAll(PdfWriter.write(
                        content,
                        content.isBare() && !(content.blocks().getFirst() instanceof Table)
                                ? List.of(PageLayout.picture(content))
                                : PageLayout.pages(content, setup),
                        bytes,
                        progress));
            case PNG -> warnings.addAll(PagePictures.writePng(picture(content, MOST_ROWS_IN_PNG), bytes));
            default -> {
                Writer text = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8));
                // Without a byte-order mark, Excel would take UTF-8 for the local code page.
                text.write(this == CSV ? "\ufeff" : "");
                writeText(content, text, progress);
            }
        }
        bytes.flush();
        return warnings;
    }

    /** For the formats that are text. */
    public void writeText(Content content, Writer text, DoubleConsumer progress) throws IOException {
        RowCounter rows = new RowCounter(content, progress);
        switch (this) {
            case TEXT -> new TextWriter(text, rows).write(content);
            case CSV -> CsvWriter.write(content, text, rows);
            case JSON -> JsonWriter.write(content, text, rows);
            case HTML -> new HtmlWriter(text, rows).write(content);
            case SVG -> {
                Page page = picture(content, MOST_ROWS_IN_SVG);
                text.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                        + SvgPen.draw(page.sheet(), content.title(), "s", page::paint));
            }
            default -> throw new IllegalStateException(this + " is not text");
        }
        text.flush();
    }

    private static Page picture(Content content, int mostRows) {
        LayoutFault.requireRows(content, mostRows);
        return PageLayout.picture(content);
    }
}
