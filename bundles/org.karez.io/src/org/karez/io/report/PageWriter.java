package org.karez.io.report;

import java.util.Locale;
import java.util.function.Consumer;
import org.karez.model.text.Numbers;
import org.karez.model.text.Texts;

/** Writes indented lines, and breaks them into pages. */
final class PageWriter {
    static final Texts TEXTS = new Texts(PageWriter.class);

    private static final int FLUSH_AT = 1 << 16;
    private static final int TITLE_WIDTH = 60;

    /** The minimum page size in lines. A smaller page would have no room under its own heading and a table's. */
    private static final int SHORTEST_PAGE = 12;

    private final Consumer<String> sink;
    private final StringBuilder pending = new StringBuilder();
    private int pageSize = Integer.MAX_VALUE;
    private String title = "";
    private int page = 1;
    private int linesOnPage;

    PageWriter(Consumer<String> sink) {
        this.sink = sink;
    }

    /** A size of zero makes one endless page. */
    void layOut(int size, String heading) {
        pageSize = size <= 0 ? Integer.MAX_VALUE : Math.max(size, SHORTEST_PAGE);
        title = heading.substring(0, Math.min(heading.length(), TITLE_WIDTH));
    }

    void line(CharSequence text) {
        keepTogether(1);
        pending.append("  ").append(text).append('\n');
        linesOnPage++;
        if (pending.length() >= FLUSH_AT) {
            flush();
        }
    }

    void text(String key, Object... arguments) {
        line(TEXTS.get(key, arguments));
    }

    void blank() {
        line("");
    }

    void rule(char mark, int width) {
        line(String.valueOf(mark).repeat(width));
    }

    boolean isFull() {
        return pageSize != Integer.MAX_VALUE && linesOnPage >= pageSize;
    }

    /** Starts a new page unless this number of lines still fits on the present one. */
    void keepTogether(int lines) {
        if (pageSize != Integer.MAX_VALUE && linesOnPage + lines > pageSize) {
            pending.append("\f\n  ").append(TEXTS.get("page", ++page)).append("    ");
            pending.append(right(title, TITLE_WIDTH)).append("\n\n");
            linesOnPage = 3;
        }
    }

    void flush() {
        if (!pending.isEmpty()) {
            String text = pending.toString();
            pending.setLength(0);
            sink.accept(text);
        }
    }

    static String right(String text, int width) {
        return " ".repeat(Math.max(width - text.length(), 0)) + text;
    }

    static String left(String text, int width) {
        return text + " ".repeat(Math.max(width - text.length(), 0));
    }

    static String fixed(double value, int decimals, int width) {
        return right(Numbers.fixed(value, decimals), width);
    }

    static String scientific(double value, int decimals, int width) {
        return right(String.format(Locale.ROOT, "%." + decimals + "e", value), width);
    }
}
