package org.karez.reports.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.karez.model.text.Languages;
import org.karez.model.text.Texts;
import org.karez.reports.content.Block;
import org.karez.reports.content.Chart;
import org.karez.reports.content.Content;
import org.karez.reports.content.MapFigure;
import org.karez.reports.content.Table;

/** Puts content on pages. A heading stays with what follows it, and a table repeats its headings on each page. */
public final class PageLayout {
    /** The maximum number of rows in all tables together. */
    public static final int MOST_ROWS = 100_000;

    static final Texts TEXTS = new Texts(PageLayout.class);

    private static final double GAP = 14;
    private static final double PICTURE_WIDTH = 800;
    private static final Metrics METRICS = Typeface.METRICS;
    private static final Palette PAPER = Palette.PAPER;

    private final Area body;
    private final boolean single;
    private final List<List<Consumer<Pen>>> pages = new ArrayList<>();
    private String heading;
    private double y;

    private PageLayout(Content content, Area body) {
        this.body = body;
        single = content.blocks().stream()
                        .filter(block -> !(block instanceof Block.Paragraph))
                        .count()
                == 1;
        turnPage();
        if (!content.isBare()) {
            write(content.title(), TextFormat.of(22, PAPER.ink()).inBold(), 0);
            write(content.subject(), TextFormat.of(13, PAPER.ink()), 1);
            write(content.origin(), TextFormat.of(10.5, PAPER.muted()), 2);
            put(
                    GAP + 4,
                    (pen, area) -> pen.line(area.x(), area.y() + 5, area.right(), area.y() + 5, PAPER.accent(), 1.5));
        }
        content.blocks().forEach(this::add);
        makeRoom(0);
    }

    /** Too many rows are a {@code ProblemException}. */
    public static List<Page> pages(Content content, PageSetup setup) {
        LayoutFault.requireRows(content, MOST_ROWS);
        List<List<Consumer<Pen>>> pages = new PageLayout(content, setup.body()).pages;
        for (int i = 0; i < pages.size(); i++) {
            String number = TEXTS.get("page", i + 1, pages.size());
            pages.get(i).add(pen -> paintMargins(pen, setup, number));
        }
        return pages.stream().map(parts -> new Page(setup.sheet(), parts)).toList();
    }

    /** All on one page, which is as long as that takes. */
    public static Page picture(Content content) {
        PageLayout layout = new PageLayout(content, new Area(GAP, GAP, PICTURE_WIDTH, Double.MAX_VALUE));
        return new Page(new Area(0, 0, PICTURE_WIDTH + 2 * GAP, Math.ceil(layout.y)), layout.pages.getFirst());
    }

    private static void paintMargins(Pen pen, PageSetup setup, String number) {
        Area body = setup.body();
        TextFormat small = TextFormat.of(9.5, PAPER.muted());
        String place = setup.numbers().name();
        for (boolean top : List.of(true, false)) {
            double y = top ? body.y() - 18 : body.bottom() + 20;
            boolean numbered = place.startsWith(top ? "TOP" : "BOTTOM");
            TextFormat.Anchor anchor = place.endsWith("LEFT")
                    ? TextFormat.Anchor.START
                    : place.endsWith("RIGHT") ? TextFormat.Anchor.END : TextFormat.Anchor.MIDDLE;
            if (numbered) {
                pen.text(number, body.x() + anchor.share() * body.width(), y, small.at(anchor));
            }
            TextFormat.Anchor other =
                    numbered && anchor == TextFormat.Anchor.START ? TextFormat.Anchor.END : TextFormat.Anchor.START;
            double room = !numbered ? body.width() : body.width() * (anchor == TextFormat.Anchor.MIDDLE ? 0.4 : 0.82);
            pen.text(
                    METRICS.fitted(top ? setup.header() : setup.footer(), small, room),
                    body.x() + other.share() * body.width(),
                    y,
                    small.at(other));
        }
    }

    private void add(Block block) {
        switch (block) {
            case Block.Heading title -> {
                makeRoom(0);
                heading = title.text();
            }
            case Block.Paragraph paragraph -> paragraph(paragraph);
            case Block.Figures key ->
                put(
                        FiguresPainter.height(key, body.width()),
                        (pen, area) -> FiguresPainter.paint(reading(pen), key, area, PAPER));
            case Chart chart ->
                put(
                        fitted((single ? 0.56 : 0.4) * body.width()),
                        (pen, area) -> new ChartPainter(pen, chart, PAPER).paint(area));
            case MapFigure map -> {
                MapPainter painter = new MapPainter(map);
                put(fitted(painter.height(body.width())), (pen, area) -> painter.paint(pen, area, PAPER));
            }
            case Table table -> table(table);
        }
        y += block instanceof Block.Heading ? 0 : GAP;
    }

    /** A figure shrinks a little rather than leave much of a page empty. */
    private double fitted(double height) {
        double left = body.bottom() - y - (heading == null ? 0 : 44);
        return left < height && left > (single ? 0.4 : 0.75) * height ? left : Math.min(height, body.height() - 50);
    }

    private void paragraph(Block.Paragraph paragraph) {
        TextFormat plain = TextFormat.of(11.5, PAPER.ink());
        double inset = paragraph.warning() ? 8 : 0;
        for (String line : paragraph
                .text()
                .lines()
                .flatMap(each -> METRICS.wrapped(each, plain, body.width() - 2 * inset).stream())
                .toList()) {
            put(plain.leading() + 1, (pen, area) -> {
                if (paragraph.warning()) {
                    pen.fill(area.inset(0, -2, 0, -2), PAPER.notice());
                }
                reading(pen).text(line, area.x() + inset, area.y() + area.height() / 2, plain);
            });
        }
        y -= 4;
    }

    private void table(Table table) {
        TableLayout layout = new TableLayout(table, body.width());
        TextFormat title = TextFormat.of(12, PAPER.ink()).inBold();
        int from = 0;
        do {
            // A short table stays whole, and a long one begins with a few rows.
            int start = from;
            int together = Math.min(from + (table.rowCount() <= 12 ? 12 : 4), table.rowCount());
            makeRoom(title.leading()
                    + 4
                    + layout.height(-1)
                    + IntStream.range(from, together)
                            .mapToDouble(layout::height)
                            .sum());
            write(
                    from == 0 || table.title().isEmpty() ? table.title() : TEXTS.get("continued", table.title()),
                    title,
                    4);
            double height = layout.height(-1);
            while (from < table.rowCount()) {
                double next = layout.height(from);
                if (from > start && y + height + next > body.bottom()) {
                    break;
                }
                height += next;
                from++;
            }
            int end = from;
            double top = y;
            pages.getLast().add(pen -> layout.paint(reading(pen), body.x(), top, start, end));
            y += height;
        } while (from < table.rowCount());
    }

    private void write(String text, TextFormat textFormat, double after) {
        for (String line : text.isEmpty() ? List.<String>of() : METRICS.wrapped(text, textFormat, body.width())) {
            put(
                    textFormat.leading() + after,
                    (pen, area) -> reading(pen).text(line, area.x(), area.y() + textFormat.leading() / 2, textFormat));
        }
    }

    private void put(double height, BiConsumer<Pen, Area> painter) {
        makeRoom(height);
        Area area = new Area(body.x(), y, body.width(), height);
        pages.getLast().add(pen -> painter.accept(pen, area));
        y += height;
    }

    /** Turns the page unless something fits, and writes any heading that waits for it. */
    private void makeRoom(double height) {
        String waiting = heading;
        heading = null;
        double needed = waiting == null ? height : Math.max(height, 90) + 40;
        if (needed > 0 && y + needed > body.bottom() + 0.01 && y > body.y()) {
            turnPage();
        }
        if (waiting != null) {
            y += y > body.y() ? 8 : 0;
            write(waiting, TextFormat.of(16, PAPER.accent()).inBold(), 6);
        }
    }

    /** The pen for texts and tables, which follow the language's direction. Maps and charts do not. */
    private Pen reading(Pen pen) {
        return Languages.isRightToLeft() ? new MirrorPen(pen, body.x() + body.width() / 2) : pen;
    }

    private void turnPage() {
        pages.add(new ArrayList<>());
        y = body.y();
    }
}
