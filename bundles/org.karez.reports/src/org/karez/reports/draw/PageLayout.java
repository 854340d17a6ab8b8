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
    /** The height of one of several stacked graphs, as a share of its width. */
    private static final double PANEL_SHAPE = 0.25;

    private static final Metrics METRICS = Typeface.METRICS;
    private static final Palette PAPER = Palette.PAPER;

    private final Area body;
    /** Whether all there is to print is one figure or table, which may then take more of the page. */
    private boolean single;

    private final List<List<Consumer<Pen>>> pages = new ArrayList<>();
    private String heading;
    private double y;

    /** Begins with an empty page. */
    PageLayout(Area body) {
        this.body = body;
        turnPage();
    }

    private PageLayout(Content content, Area body) {
        this(body);
        if (!content.isBare()) {
            write(content.title(), TextFormat.of(22, PAPER.ink()).inBold(), 0);
            write(content.subject(), TextFormat.of(13, PAPER.ink()), 1);
            write(content.origin(), TextFormat.of(10.5, PAPER.muted()), 2);
            put(
                    GAP + 4,
                    (pen, area) -> pen.line(area.x(), area.y() + 5, area.right(), area.y() + 5, PAPER.accent(), 1.5));
        }
        single = content.blocks().stream()
                        .filter(block -> !(block instanceof Block.Paragraph))
                        .count()
                == 1;
        addAll(content.blocks());
    }

    private void addAll(List<Block> blocks) {

        for (int i = 0; i < blocks.size(); i++) {
            if (isPanel(blocks.get(i)) && (i == 0 || !isPanel(blocks.get(i - 1)))) {
                makeRoom(panelsHeight(blocks.subList(i, blocks.size())));
            }
            add(blocks.get(i));
        }
        makeRoom(0);
    }

    private static boolean isPanel(Block block) {
        return block instanceof Chart chart && chart.isPanel();
    }

    /** The height of the panels that some blocks begin with, which stay on one page if they can. */
    private double panelsHeight(List<Block> blocks) {
        return Math.min(
                blocks.stream().takeWhile(PageLayout::isPanel).count() * PANEL_SHAPE * body.width(),
                body.height() - 120);
    }

    /** Adds a chapter, on a new page unless its beginning fits under the previous one. Returns the page's index. */
    int addChapter(String title, String note, List<Block> blocks) {
        if (!title.isEmpty()) {
            y += y > body.y() ? GAP : 0;
            makeRoom(Math.min(80 + openingHeight(blocks), body.height()));
        }
        int page = pages.size() - 1;
        if (!title.isEmpty()) {
            write(title, TextFormat.of(19, PAPER.ink()).inBold(), 0);
            put(12, (pen, area) -> pen.line(area.x(), area.y() + 4, area.right(), area.y() + 4, PAPER.accent(), 1.2));
            write(note, TextFormat.of(10, PAPER.muted()), 1);
            y += 8;
        }
        addAll(blocks);
        return page;
    }

    /** The room for a chapter's opening headings and paragraphs, and for the figure or the first rows after them. */
    private double openingHeight(List<Block> blocks) {
        double height = 0;
        for (int i = 0; i < blocks.size(); i++) {
            if (blocks.get(i) instanceof Block.Heading) {
                height += 40;
                continue;
            }
            if (!(blocks.get(i) instanceof Block.Paragraph paragraph)) {
                return height
                        + switch (blocks.get(i)) {
                            case MapFigure map -> 0.8 * new MapPainter(map).height(body.width());
                            case Chart chart ->
                                chart.isPanel() ? panelsHeight(blocks.subList(i, blocks.size())) : 0.4 * body.width();
                            default -> 160;
                        };
            }
            height += 10
                    + 17
                            * METRICS.wrapped(paragraph.text(), TextFormat.of(11.5, PAPER.ink()), body.width())
                                    .size();
            if (height > body.height() / 4) {
                break;
            }
        }
        return height;
    }

    /** What each page draws. */
    List<List<Consumer<Pen>>> drawings() {
        return pages;
    }

    /** Too many rows are a {@code ProblemException}. */
    public static List<Page> pages(Content content, PageSetup setup) {
        LayoutFault.requireRows(content, MOST_ROWS);
        return numbered(new PageLayout(content, setup.body()).pages, setup, 0);
    }

    /** Makes pages of some drawings, with a header, a footer and a number on each from the index {@code first} on. */
    static List<Page> numbered(List<List<Consumer<Pen>>> pages, PageSetup setup, int first) {
        for (int i = first; i < pages.size(); i++) {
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
                        chart.isPanel() ? PANEL_SHAPE * body.width() : fitted((single ? 0.56 : 0.4) * body.width()),
                        (pen, area) -> new ChartPainter(pen, chart, PAPER).paint(area));
            case MapFigure map -> {
                MapPainter painter = new MapPainter(map);
                boolean fillsPage = single && body.height() < Double.MAX_VALUE && body.bottom() - y > body.height() / 2;
                put(
                        fillsPage && heading == null ? body.bottom() - y : fitted(painter.height(body.width())),
                        (pen, area) -> painter.paint(pen, area, PAPER));
            }
            case Table table -> table(table);
        }
        y += block instanceof Block.Heading || isPanel(block) ? 0 : GAP;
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
