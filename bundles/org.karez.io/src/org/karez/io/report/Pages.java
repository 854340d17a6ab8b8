package org.karez.io.report;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.karez.io.file.PendingFile;
import org.karez.model.text.Numbers;
import org.karez.model.text.Texts;

/** Writes indented lines in UTF-8, and breaks them into pages. */
final class Pages {
    static final Texts TEXTS = new Texts(Pages.class);

    private static final int FLUSH_AT = 1 << 16;
    private static final int TITLE_WIDTH = 60;

    /** Less would leave no room under a page's heading and a table's. */
    private static final int SHORTEST_PAGE = 12;

    private final PendingFile file;
    private final int pageSize;
    private final String title;
    private final StringBuilder pending = new StringBuilder();
    private int page = 1;
    private int linesOnPage;

    /** A page size of zero makes one endless page. */
    Pages(PendingFile file, int pageSize, String title) {
        this.file = file;
        this.pageSize = pageSize <= 0 ? Integer.MAX_VALUE : Math.max(pageSize, SHORTEST_PAGE);
        this.title = title.substring(0, Math.min(title.length(), TITLE_WIDTH));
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

    /** Starts a new page unless so many lines fit on this one. */
    void keepTogether(int lines) {
        if (pageSize != Integer.MAX_VALUE && linesOnPage + lines > pageSize) {
            pending.append("\f\n  ").append(TEXTS.get("page", ++page)).append("    ");
            pending.append(right(title, TITLE_WIDTH)).append("\n\n");
            linesOnPage = 3;
        }
    }

    void flush() {
        file.write(ByteBuffer.wrap(pending.toString().getBytes(StandardCharsets.UTF_8)));
        pending.setLength(0);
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
