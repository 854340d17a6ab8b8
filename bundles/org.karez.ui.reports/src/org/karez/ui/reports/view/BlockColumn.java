package org.karez.ui.reports.view;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ScrollBar;
import org.karez.model.Networks;
import org.karez.reports.content.Block;
import org.karez.reports.content.Chart;
import org.karez.reports.content.MapFigure;
import org.karez.reports.content.Table;
import org.karez.ui.widget.Theme;

/** Parts of a report, one under another. A single table or figure takes all the room that the texts leave. */
final class BlockColumn extends ScrolledComposite {
    private static final int WIDEST = 920;
    private static final int MARGIN = 14;
    private static final int GAP = 10;
    private static final int LOWEST_PANEL = 70;
    private static final int TIME_LABELS = 18;
    private static final int WHEEL_STEP = 24;
    private static final int LOWEST_TABLE = 160;

    private final ContentSource contentSource;
    private final Composite body;
    private List<BlockView> views = List.of();
    private BlockView alone;

    BlockColumn(Composite parent, ContentSource contentSource) {
        // Figures are never mirrored. Texts and tables take the direction of the language themselves.
        super(parent, SWT.V_SCROLL | SWT.LEFT_TO_RIGHT);
        this.contentSource = contentSource;
        body = Theme.SURFACE.behind(new Composite(Theme.SURFACE.behind(this), SWT.NONE));
        setContent(body);
        getVerticalBar().setIncrement(WHEEL_STEP);
        addListener(SWT.Resize, event -> arrange());
        body.addListener(
                SWT.KeyDown,
                event -> setOrigin(
                        0,
                        Math.clamp(
                                getOrigin().y
                                        + switch (event.keyCode) {
                                            case SWT.ARROW_DOWN -> 3 * WHEEL_STEP;
                                            case SWT.ARROW_UP -> -3 * WHEEL_STEP;
                                            case SWT.PAGE_DOWN, SWT.SPACE -> getSize().y - 2 * WHEEL_STEP;
                                            case SWT.PAGE_UP -> 2 * WHEEL_STEP - getSize().y;
                                            case SWT.END -> body.getSize().y;
                                            case SWT.HOME -> -body.getSize().y;
                                            default -> 0;
                                        },
                                0,
                                Math.max(body.getSize().y - getClientArea().height, 0))));
    }

    @Override
    public boolean setFocus() {
        return alone == null ? body.forceFocus() : alone.control().setFocus();
    }

    private static boolean isLarge(Block block) {
        return block instanceof Table || block instanceof Chart || block instanceof MapFigure;
    }

    void show(List<Block> blocks) {
        boolean single = blocks.stream().filter(BlockColumn::isLarge).count() == 1 && blocks.size() <= 4;
        List<BlockView> spare = new ArrayList<>(views);
        views = new ArrayList<>();
        alone = null;
        for (Block block : blocks) {
            BlockView view = spare.stream()
                    .filter(each -> each.shown().getClass() == block.getClass())
                    .findFirst()
                    .orElseGet(() -> create(block));
            spare.remove(view);
            view.show(block, single);
            views.add(view);
            alone = single && isLarge(block) ? view : alone;
        }
        spare.forEach(view -> view.control().dispose());
        arrange();
    }

    private BlockView create(Block block) {
        BlockView view = switch (block) {
            case Table table -> new TableView(body, contentSource);
            case Chart chart -> new ChartView(body, contentSource);
            case MapFigure map -> new FigureView(body, contentSource);
            case Block.Figures key -> new FigureView(body, contentSource);
            default -> new TextView(body);
        };
        passWheel(view.control());
        return view;
    }

    private static boolean isAtEnd(ScrollBar bar, boolean upwards) {
        return bar.getThumb() >= bar.getMaximum()
                || (upwards
                        ? bar.getSelection() <= bar.getMinimum()
                        : bar.getSelection() + bar.getThumb() >= bar.getMaximum());
    }

    /**
     * A long table scrolls under its own headings, which would otherwise leave the view with the rest of the column.
     */
    private int heightOf(BlockView view, int width) {
        return view instanceof TableView
                ? Math.min(view.height(width), Math.max(getSize().y * 3 / 4, LOWEST_TABLE))
                : view.height(width);
    }

    /** A table that has no more rows to show would keep the wheel from the column. */
    private void passWheel(Control control) {
        if (control instanceof Composite parent) {
            Stream.of(parent.getChildren()).forEach(this::passWheel);
            control.addListener(SWT.MouseWheel, event -> {
                ScrollBar own = parent.getVerticalBar();
                if (alone == null && event.doit && own != null && isAtEnd(own, event.count > 0)) {
                    event.doit = false;
                    setOrigin(0, getOrigin().y - WHEEL_STEP * event.count);
                }
            });
        }
    }

    private void arrange() {
        Rectangle area = getBounds();
        int whole = area.width - (alone == null ? getVerticalBar().getSize().x : 0);
        int width = Math.max(alone == null ? Math.min(whole - 2 * MARGIN, WIDEST) : whole - 2 * MARGIN, 100);
        int others = views.stream()
                .filter(view -> !view.equals(alone))
                .mapToInt(view -> heightOf(view, width) + GAP)
                .sum();
        List<ChartView> panels = Networks.only(
                ChartView.class, views.stream().filter(BlockColumn::isPanel).toList());
        if (panels.size() > 1) {
            stack(panels, whole);
            return;
        }
        int y = alone == null ? MARGIN : 0;
        for (BlockView view : views) {
            if (view.equals(alone)) {
                view.control().setBounds(0, y, whole, Math.max(area.height - others, 120));
                y += view.control().getSize().y;
            } else {
                view.control().setBounds((whole - width) / 2, y + GAP / 2, width, heightOf(view, width));
                y += view.control().getSize().y + GAP;
            }
        }
        body.setSize(whole, Math.max(y + (alone == null ? MARGIN : 0), area.height));
    }

    private static boolean isPanel(BlockView view) {
        return view.shown() instanceof Chart chart && chart.isPanel();
    }

    /** Stacked graphs share the height, so that they are seen together. */
    private void stack(List<ChartView> panels, int width) {
        panels.forEach(panel -> panel.stackWith(panels));
        int others = views.stream()
                .filter(view -> !isPanel(view))
                .mapToInt(view -> view.height(width - 2 * MARGIN))
                .sum();
        int height = Math.max((getBounds().height - others - TIME_LABELS) / panels.size(), LOWEST_PANEL);
        int y = 0;
        for (BlockView view : views) {
            view.control()
                    .setBounds(
                            MARGIN,
                            y,
                            width - 2 * MARGIN,
                            isPanel(view)
                                    ? height + (view.equals(panels.getLast()) ? TIME_LABELS : 0)
                                    : view.height(width - 2 * MARGIN));
            y += view.control().getSize().y;
        }
        body.setSize(width, Math.max(y, getBounds().height));
    }

    List<Block> shown() {
        return views.stream().map(BlockView::shown).toList();
    }

    List<BlockView> views() {
        return views;
    }
}
