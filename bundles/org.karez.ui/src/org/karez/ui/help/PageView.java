package org.karez.ui.help;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GlyphMetrics;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.karez.ui.widget.Theme;

/** Shows one page of the manual. It needs no web browser. */
final class PageView {
    private static final int PICTURE_WIDTH = 720;
    private static final int INDENT = 22;

    private final StyledText text;
    private final List<Image> pictures = new ArrayList<>();
    private List<StyledPage.Span> spans = List.of();

    PageView(StyledText text, Consumer<String> follow) {
        this.text = Theme.TEXT.writes(Theme.SURFACE.behind(text));
        text.setMargins(28, 0, 28, 0);
        text.setLineSpacing(3);
        text.setCaret(null);
        text.addListener(SWT.MouseUp, event -> linkAt(event).ifPresent(follow));
        text.addListener(
                SWT.MouseMove,
                event -> text.setCursor(
                        linkAt(event).isPresent() ? text.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null));
        text.addListener(SWT.Dispose, event -> pictures.forEach(Image::dispose));
        text.addPaintObjectListener(event -> {
            if (event.style.data instanceof Image picture) {
                Rectangle size = picture.getBounds();
                GlyphMetrics room = event.style.metrics;
                event.gc.setInterpolation(SWT.HIGH);
                event.gc.drawImage(
                        picture,
                        0,
                        0,
                        size.width,
                        size.height,
                        event.x,
                        event.y + event.ascent - room.ascent,
                        room.width,
                        room.ascent);
            }
        });
    }

    private Optional<String> linkAt(Event event) {
        int at = text.getOffsetAtPoint(new Point(event.x, event.y));
        return spans.stream()
                .filter(span -> span.style() == StyledPage.Style.LINK && span.start() <= at && at < span.end())
                .map(StyledPage.Span::target)
                .findFirst();
    }

    void show(String markdown, String anchor) {
        StyledPage styledPage = new StyledPage(markdown);
        spans = styledPage.spans;
        text.setText(styledPage.text.toString());
        pictures.forEach(Image::dispose);
        pictures.clear();
        spans.stream().filter(span -> span.end() > span.start()).forEach(this::apply);
        spans.stream()
                .filter(span -> span.style() == StyledPage.Style.HEADING
                        && span.target().equals(anchor))
                .findFirst()
                .ifPresent(span -> text.setTopIndex(text.getLineAtOffset(span.start())));
    }

    /** Selects the next place that has some words. */
    void find(String words) {
        String all = text.getText().toLowerCase(Locale.ROOT);
        String wanted = words.strip().toLowerCase(Locale.ROOT);
        int next = all.indexOf(wanted, text.getSelection().y);
        int found = next < 0 ? all.indexOf(wanted) : next;
        if (!wanted.isEmpty() && found >= 0) {
            text.setSelection(found, found + wanted.length());
        }
    }

    private void apply(StyledPage.Span span) {
        if (span.style() == StyledPage.Style.INDENTED) {
            int first = text.getLineAtOffset(span.start());
            int count = text.getLineAtOffset(span.end() - 1) - first + 1;
            text.setLineIndent(first, count, INDENT);
            text.setLineWrapIndent(first, count, INDENT);
            return;
        }
        StyleRange style =
                Optional.ofNullable(text.getStyleRangeAtOffset(span.start())).orElseGet(StyleRange::new);
        style.start = span.start();
        style.length = span.end() - span.start();
        switch (span.style()) {
            case TITLE -> style.font = Theme.font(1.8, SWT.BOLD);
            case HEADING -> {
                style.font = Theme.font(1.25, SWT.BOLD);
                style.foreground = Theme.ACCENT.color();
            }
            case STRONG -> style.font = Theme.font(1, SWT.BOLD);
            case MUTED -> style.foreground = Theme.MUTED.color();
            case CODE -> style.font = JFaceResources.getTextFont();
            case LINK -> {
                style.underline = true;
                style.foreground = Theme.ACCENT.color();
            }
            default -> picture(style, span.target());
        }
        text.setStyleRange(style);
    }

    private void picture(StyleRange style, String file) {
        try (InputStream stream = Manual.open(file)) {
            pictures.add(new Image(text.getDisplay(), stream));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Rectangle size = pictures.getLast().getBounds();
        int width = Math.min(size.width, PICTURE_WIDTH);
        style.data = pictures.getLast();
        style.metrics = new GlyphMetrics(size.height * width / size.width, 0, width);
    }
}
