package org.karez.reports.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.karez.model.text.Languages;
import org.karez.reports.content.BoundReport;
import org.karez.reports.content.Content;

/** Puts a report on pages: its cover, its table of contents, and its chapters, which are numbered. */
public final class BoundLayout {
    /** A line of the table of contents, with the index of its page. */
    public record Entry(String title, int page) {}

    private static final Metrics METRICS = Typeface.METRICS;
    private static final Palette PAPER = Palette.PAPER;
    private static final TextFormat LINE = TextFormat.of(12.5, PAPER.ink());
    private static final double LINE_STEP = 26;
    private static final double CONTENTS_HEADING = 52;

    private final Area body;
    private final List<Entry> entries = new ArrayList<>();
    private final List<Page> pages;

    /**
     * A footer that the setup leaves blank is the report's title. Pages are always numbered, as the contents need that.
     */
    public BoundLayout(BoundReport report, PageSetup setup) {
        body = setup.body();
        LayoutFault.requireRows(
                new Content(
                        "",
                        "",
                        "",
                        report.chapters().stream()
                                .flatMap(chapter -> chapter.blocks().stream())
                                .toList()),
                PageLayout.MOST_ROWS);
        int perPage = Math.max((int) ((body.height() - CONTENTS_HEADING) / LINE_STEP), 1);
        int headed = (int) report.chapters().stream()
                .filter(chapter -> !chapter.heading().isEmpty())
                .count();
        int contentsPages = Math.ceilDiv(headed, perPage);
        PageLayout chapters = new PageLayout(body);
        for (BoundReport.Chapter chapter : report.chapters()) {
            String title = chapter.heading().isEmpty() ? "" : (entries.size() + 1) + "  " + chapter.heading();
            int page = 1 + contentsPages + chapters.addChapter(title, chapter.note(), chapter.blocks());
            if (!title.isEmpty()) {
                entries.add(new Entry(title, page));
            }
        }
        List<List<Consumer<Pen>>> drawings = new ArrayList<>();
        drawings.add(List.of(pen -> paintCover(reading(pen), report)));
        for (int first = 0; first < headed; first += perPage) {
            List<Entry> lines = entries.subList(first, Math.min(first + perPage, headed));
            drawings.add(new ArrayList<>(List.of(pen -> paintContents(reading(pen), lines))));
        }
        drawings.addAll(chapters.drawings());
        pages = PageLayout.numbered(
                drawings,
                new PageSetup(
                        setup.paper(),
                        setup.landscape(),
                        setup.margins(),
                        setup.header(),
                        setup.footer().isEmpty() ? report.title() : setup.footer(),
                        setup.numbers() == PageSetup.Numbering.NONE
                                ? PageSetup.Numbering.BOTTOM_RIGHT
                                : setup.numbers()),
                1);
    }

    public List<Page> pages() {
        return pages;
    }

    public List<Entry> entries() {
        return List.copyOf(entries);
    }

    private Pen reading(Pen pen) {
        return Languages.isRightToLeft() ? new MirrorPen(pen, body.x() + body.width() / 2) : pen;
    }

    private void paintCover(Pen pen, BoundReport report) {
        report.logo().ifPresent(logo -> {
            double scale = Math.min(0.4 * body.width() / logo.width(), 0.12 * body.height() / logo.height());
            pen.image(logo, new Area(body.x(), body.y(), scale * logo.width(), scale * logo.height()));
        });
        double y = write(
                pen,
                report.title(),
                TextFormat.of(32, PAPER.ink()).inBold(),
                body.x(),
                body.y() + 0.27 * body.height());
        pen.line(body.x(), y + 12, body.right(), y + 12, PAPER.accent(), 2.5);
        y = write(pen, report.subject(), TextFormat.of(16, PAPER.muted()), body.x(), y + 26);
        y = Math.max(
                y + 20,
                body.bottom() - 0.05 * body.height() - 30 * report.facts().size());
        for (Map.Entry<String, String> fact : report.facts()) {
            pen.text(fact.getKey(), body.x(), y + 9, TextFormat.of(12, PAPER.muted()));
            y = write(pen, fact.getValue(), TextFormat.of(13.5, PAPER.ink()), body.x() + 130, y) + 12;
        }
    }

    /** Returns the height at which the text ends. */
    private double write(Pen pen, String text, TextFormat format, double x, double top) {
        double y = top;
        for (String line : METRICS.wrapped(text, format, body.right() - x)) {
            pen.text(line, x, y + format.leading() / 2, format);
            y += format.leading();
        }
        return y;
    }

    private void paintContents(Pen pen, List<Entry> lines) {
        write(
                pen,
                PageLayout.TEXTS.get("contents"),
                TextFormat.of(19, PAPER.ink()).inBold(),
                body.x(),
                body.y());
        pen.line(body.x(), body.y() + 30, body.right(), body.y() + 30, PAPER.accent(), 1.2);
        double y = body.y() + CONTENTS_HEADING;
        for (Entry entry : lines) {
            String title = METRICS.fitted(entry.title(), LINE, body.width() - 70);
            pen.text(title, body.x(), y, LINE);
            pen.stroke(
                    List.of(new double[] {body.x() + METRICS.width(title, LINE) + 8, y + 4, body.right() - 30, y + 4}),
                    PAPER.muted(),
                    0.8,
                    0.1f,
                    4);
            pen.text(String.valueOf(entry.page() + 1), body.right(), y, LINE.at(TextFormat.Anchor.END));
            y += LINE_STEP;
        }
    }
}
