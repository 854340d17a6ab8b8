package org.karez.ui.reports.out;

import java.util.List;
import java.util.Map;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.karez.map.Raster;
import org.karez.model.text.Texts;
import org.karez.reports.content.Content;
import org.karez.reports.draw.Area;
import org.karez.reports.draw.Page;
import org.karez.reports.draw.Palette;
import org.karez.reports.write.PagePictures;
import org.karez.ui.desk.Background;
import org.karez.ui.desk.Document;
import org.karez.ui.widget.Rasters;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.ThemedDialog;
import org.karez.ui.widget.Widgets;

/** Shows the pages as they will be printed. */
final class PreviewDialog extends ThemedDialog {
    private static final Texts TEXTS = ContentExporter.TEXTS;
    private static final int DESK = 0x8a929c;
    private static final int MARGIN = 14;

    private final Document document;
    private final Content content;
    private List<Page> pages;
    private Canvas canvas;
    private Label place;
    private Button closer;
    private int page;
    private Raster picture;
    private boolean working;

    /** The page of the picture, and its width. */
    private Map.Entry<Page, Integer> rendered;

    /** From 0 to 1 down the page, while that is shown as wide as the window. */
    private double scrolled;

    PreviewDialog(Document document, Content content, List<Page> pages) {
        super(TEXTS.get("preview"));
        this.document = document;
        this.content = content;
        this.pages = pages;
    }

    @Override
    protected void fill(Composite area) {
        Composite bar = Widgets.row(area, 4, 0);
        Widgets.button(bar, TEXTS.get("preview.previous"), () -> turnTo(page - 1));
        Widgets.button(bar, TEXTS.get("preview.next"), () -> turnTo(page + 1));
        place = Theme.TEXT.writes(Widgets.wide(new Label(bar, SWT.NONE)));
        closer = Theme.TEXT.writes(new Button(bar, SWT.CHECK));
        closer.setText(TEXTS.get("preview.closer"));
        closer.addListener(SWT.Selection, event -> turnTo(page));
        canvas = Widgets.filling(
                new Canvas(area, SWT.DOUBLE_BUFFERED | SWT.LEFT_TO_RIGHT) {},
                860,
                Math.min(getParentShell().getSize().y - 220, 900));
        canvas.setBackground(Theme.color(DESK));
        canvas.addPaintListener(event -> paint(event.gc));
        canvas.addListener(SWT.Resize, event -> canvas.redraw());
        canvas.addListener(SWT.MouseWheel, event -> scroll(-Integer.signum(event.count)));
        canvas.addListener(SWT.KeyDown, event -> {
            switch (event.keyCode) {
                case SWT.PAGE_DOWN, SWT.ARROW_RIGHT -> turnTo(page + 1);
                case SWT.PAGE_UP, SWT.ARROW_LEFT -> turnTo(page - 1);
                case SWT.HOME, SWT.END -> turnTo(event.keyCode == SWT.HOME ? 0 : pages.size());
                case SWT.ARROW_DOWN, SWT.ARROW_UP -> scroll(event.keyCode == SWT.ARROW_UP ? -1 : 1);
                default -> {}
            }
        });
        canvas.addListener(
                SWT.Traverse,
                event -> event.doit =
                        event.keyCode == SWT.TAB || event.keyCode == SWT.ESC || event.detail == SWT.TRAVERSE_MNEMONIC);
        turnTo(0);
    }

    private void paint(GC gc) {
        Area sheet = pages.get(page).sheet();
        int width = canvas.getSize().x - 2 * MARGIN;
        int room = canvas.getSize().y - 2 * MARGIN;
        int height = closer.getSelection() ? Math.max((int) (width * sheet.height() / sheet.width()), room) : room;
        Rectangle bounds = Printing.fitted(
                pages.get(page), new Rectangle(MARGIN, MARGIN - (int) (scrolled * (height - room)), width, height));
        if (picture == null) {
            gc.setBackground(Theme.color(Palette.PAPER.ground()));
            gc.fillRectangle(bounds);
        } else {
            Rasters.draw(gc, picture, bounds);
        }
        render(Map.entry(pages.get(page), bounds.width));
    }

    /** One at a time, in the background. The last picture stays until the next is ready. */
    private void render(Map.Entry<Page, Integer> wanted) {
        if (!working && !wanted.equals(rendered)) {
            working = true;
            double density = canvas.getShell().getZoom()
                    / 100.0
                    * Math.max(wanted.getValue(), 50)
                    / wanted.getKey().sheet().width();
            Background.then(canvas, () -> PagePictures.raster(wanted.getKey(), density), made -> {
                working = false;
                rendered = wanted;
                picture = made;
                canvas.redraw();
            });
        }
    }

    private void scroll(int direction) {
        if (closer.getSelection() && scrolled != Math.max(direction, 0)) {
            scrolled = Math.clamp(scrolled + direction / 4.0, 0, 1);
            canvas.redraw();
        } else if (page + direction >= 0 && page + direction < pages.size()) {
            turnTo(page + direction);
        }
    }

    private void turnTo(int wanted) {
        page = Math.clamp(wanted, 0, pages.size() - 1);
        scrolled = 0;
        place.setText(TEXTS.get("preview.place", page + 1, pages.size()));
        canvas.redraw();
        canvas.setFocus();
    }

    @Override
    protected void createButtonsForButtonBar(Composite bar) {
        createButton(bar, IDialogConstants.CLIENT_ID, TEXTS.get("preview.setup"), false)
                .addListener(SWT.Selection, event -> {
                    if (PagePreferences.edit()) {
                        pages = Printing.layOut(content).orElse(pages);
                        turnTo(page);
                    }
                });
        createButton(bar, IDialogConstants.CLIENT_ID + 1, TEXTS.get("save.entry"), false)
                .addListener(SWT.Selection, event -> ContentExporter.save(document, content));
        createButton(bar, OK, TEXTS.get("preview.print"), true);
        createButton(bar, CANCEL, IDialogConstants.CLOSE_LABEL, false);
    }

    @Override
    protected void okPressed() {
        if (Printing.print(content.title(), pages)) {
            super.okPressed();
        }
    }
}
