package org.karez.ui.widget;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/** A list that draws only the rows in sight. So it may have 100,000 of them. */
public final class RowList<T> extends Canvas {
    private static final int INSET = 10;

    /**
     * How an item looks.
     *
     * @param icon may be null
     * @param aside at the end
     * @param below a second line, in a list that has them
     */
    public record Row(Image icon, String text, String aside, String below) {}

    private final Function<T, Row> rows;
    private final int lines;
    private final int rowHeight;
    private List<T> items = List.of();
    private Predicate<T> marked;
    private Consumer<List<T>> onSelect = chosen -> {};
    private Consumer<T> onOpen = item -> {};
    private String whenEmpty = "";
    private int top;
    private int cursor = -1;
    private boolean pressedRow;
    private int anchor;
    private int hot = -1;

    public RowList(Composite parent, int lines, Function<T, Row> rows) {
        super(parent, SWT.V_SCROLL | SWT.DOUBLE_BUFFERED);
        this.rows = rows;
        this.lines = lines;
        rowHeight = (int) Math.round(getFont().getFontData()[0].getHeight() * 1.75) * lines + 7;
        marked = item -> current().equals(Optional.of(item));
        addPaintListener(event -> paint(event.gc));
        addListener(SWT.Resize, event -> scrollTo(top));
        addListener(SWT.MouseDown, this::press);
        addListener(
                SWT.MouseDoubleClick,
                event -> current().filter(item -> pressedRow).ifPresent(onOpen));
        addListener(SWT.MouseMove, event -> hover(rowAt(event.y)));
        addListener(SWT.MouseExit, event -> hover(-1));
        addListener(SWT.MouseWheel, event -> {
            event.doit = false;
            scrollTo(top - event.count);
        });
        addListener(SWT.KeyDown, this::type);
        addListener(SWT.Traverse, event -> event.doit = event.keyCode == SWT.TAB || event.keyCode == SWT.ESC);
        getVerticalBar()
                .addListener(SWT.Selection, event -> scrollTo(getVerticalBar().getSelection()));
        getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result =
                        current().map(item -> rows.apply(item).text()).orElse(whenEmpty)));
    }

    /** Adds a selection listener. If {@code isMarked} is null, the marked row is the one last clicked. */
    public void onSelect(Consumer<List<T>> listener, Predicate<T> isMarked) {
        onSelect = listener;
        marked = isMarked == null ? marked : isMarked;
    }

    /** Sets the listener for a double click or Enter. */
    public void onOpen(Consumer<T> listener) {
        onOpen = listener;
    }

    /** Sets the listener for a list of actions, which a single click or Enter triggers. */
    public void onClick(Consumer<T> listener) {
        onOpen = listener;
        addListener(
                SWT.MouseUp,
                event -> current()
                        .filter(item -> event.button == 1 && rowAt(event.y) == cursor)
                        .ifPresent(listener));
    }

    public void setItems(List<T> all, String textIfEmpty) {
        cursor = current().map(all::indexOf).orElse(-1);
        hot = -1;
        items = all;
        whenEmpty = textIfEmpty;
        scrollTo(top);
    }

    public List<T> items() {
        return items;
    }

    public Optional<T> current() {
        return cursor >= 0 && cursor < items.size() ? Optional.of(items.get(cursor)) : Optional.empty();
    }

    /** Scrolls to an item, if it is in the list, and puts the keyboard's cursor there. */
    public void reveal(T item) {
        int index = items.indexOf(item);
        if (index >= 0) {
            anchor = index;
            moveCursor(index);
        }
    }

    private void moveCursor(int row) {
        cursor = row;
        scrollTo(Math.clamp(top, row - visibleRows() + 1, row));
    }

    public int rowHeight() {
        return rowHeight;
    }

    /** The top of an item's row. */
    public int yOf(T item) {
        return (items.indexOf(item) - top) * rowHeight();
    }

    private int visibleRows() {
        return Math.max(getClientArea().height / rowHeight(), 1);
    }

    private int rowAt(int y) {
        return y >= 0 && top + y / rowHeight() < items.size() ? top + y / rowHeight() : -1;
    }

    private void scrollTo(int first) {
        top = Math.clamp(first, 0, Math.max(items.size() - visibleRows(), 0));
        getVerticalBar().setValues(top, 0, Math.max(items.size(), 1), visibleRows(), 1, visibleRows());
        getVerticalBar().setVisible(items.size() > visibleRows());
        redraw();
    }

    private void hover(int row) {
        if (row != hot) {
            hot = row;
            Row shown = row < 0 ? null : rows.apply(items.get(row));
            boolean cut = shown != null && (shown.text() + shown.aside()).length() * 7 > getClientArea().width;
            setToolTipText(
                    cut
                            ? (shown.text() + "   " + shown.aside() + "\n" + shown.below())
                                    .strip()
                                    .replace("&", "&&")
                            : null);
            redraw();
        }
    }

    private void press(Event event) {
        setFocus();
        // The first click may have scrolled a half-hidden row into view, and put another under the pointer.
        if (event.count > 1 && event.button == 1 && (event.stateMask & SWT.MODIFIER_MASK) == 0) {
            return;
        }
        int row = rowAt(event.y);
        pressedRow = row >= 0;
        if (row >= 0 && (event.button == 1 || !marked.test(items.get(row)))) {
            choose(row, event.stateMask);
        }
    }

    private void type(Event event) {
        int row = switch (event.keyCode) {
            case SWT.ARROW_UP -> cursor - 1;
            case SWT.ARROW_DOWN -> cursor + 1;
            case SWT.PAGE_UP -> cursor - visibleRows();
            case SWT.PAGE_DOWN -> cursor + visibleRows();
            case SWT.HOME -> 0;
            case SWT.END -> items.size();
            default -> Integer.MIN_VALUE;
        };
        if (event.character == SWT.CR) {
            current().ifPresent(onOpen);
        } else if (row != Integer.MIN_VALUE && !items.isEmpty()) {
            event.doit = false;
            choose(Math.clamp(row, 0, items.size() - 1), event.stateMask & SWT.SHIFT);
        }
    }

    private void choose(int row, int modifiers) {
        T item = items.get(row);
        boolean range = (modifiers & SWT.SHIFT) != 0 && anchor < items.size();
        anchor = range ? anchor : row;
        List<T> chosen = (modifiers & SWT.MOD1) != 0
                ? items.stream()
                        .filter(each -> marked.test(each) != each.equals(item))
                        .toList()
                : List.copyOf(items.subList(Math.min(anchor, row), Math.max(anchor, row) + 1));
        moveCursor(row);
        onSelect.accept(chosen);
    }

    private void paint(GC gc) {
        Rectangle area = getClientArea();
        gc.setBackground(Theme.SURFACE.color());
        gc.fillRectangle(area);
        gc.setAntialias(SWT.ON);
        if (items.isEmpty()) {
            gc.setForeground(Theme.MUTED.color());
            gc.drawString(Widgets.fitted(gc, whenEmpty, area.width - 2 * INSET), INSET + 2, INSET, true);
        }
        int height = rowHeight();
        int line = gc.stringExtent("X").y;
        for (int row = top; row < items.size() && (row - top) * height < area.height; row++) {
            boolean isMarked = marked.test(items.get(row));
            if (isMarked || row == hot) {
                gc.setBackground(isMarked ? Theme.HIGHLIGHT.color() : Theme.PANEL.color());
                gc.fillRoundRectangle(4, (row - top) * height, area.width - 8, height - 1, 8, 8);
            }
            paint(gc, rows.apply(items.get(row)), (row - top) * height, area.width, line);
        }
    }

    private void paint(GC gc, Row row, int y, int width, int line) {
        int first = y + (rowHeight() - lines * line) / 2;
        int left = INSET + (row.icon() == null ? 2 : 24);
        int right = width - INSET;
        if (row.icon() != null) {
            gc.drawImage(row.icon(), INSET, first + (line - 16) / 2);
        }
        gc.setForeground(Theme.MUTED.color());
        if (!row.aside().isEmpty()) {
            String aside = Widgets.fitted(
                    gc,
                    row.aside(),
                    Math.max(right - left - 12 - gc.stringExtent(Widgets.oneLine(row.text())).x, width / 4));
            right -= gc.stringExtent(aside).x + 2;
            gc.drawString(aside, right, first, true);
        }
        if (lines > 1) {
            gc.drawString(Widgets.fitted(gc, row.below(), width - left - INSET), left, first + line, true);
        }
        gc.setForeground(Theme.TEXT.color());
        gc.drawString(Widgets.fitted(gc, row.text(), right - left - 6), left, first, true);
    }
}
