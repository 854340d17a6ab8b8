package org.karez.ui.widget;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.karez.model.text.WritingSystems;

/** Short ways to make the usual widgets. */
public final class Widgets {
    private Widgets() {}

    /** A grid that fills the width of its parent's. */
    public static Composite row(Composite parent, int columns, int margin) {
        Composite row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(columns)
                .margins(margin, margin * 2 / 3)
                .spacing(8, 6)
                .applyTo(row);
        return wide(row);
    }

    /** Has a parent stack its children with no gaps. */
    public static Composite stack(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        return parent;
    }

    public static <T extends Control> T wide(T control) {
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(control);
        return control;
    }

    public static <T extends Control> T filling(T control) {
        GridDataFactory.fillDefaults().grab(true, true).applyTo(control);
        return control;
    }

    public static <T extends Control> T filling(T control, int width, int height) {
        GridDataFactory.fillDefaults().grab(true, true).hint(width, height).applyTo(control);
        return control;
    }

    /** An ampersand in its text is just an ampersand. */
    public static Label label(Composite parent, String text) {
        Label label = new Label(parent, SWT.NONE);
        setText(label, text);
        return label;
    }

    /** A label that breaks its lines at the width it gets. */
    public static Label paragraph(Composite parent, Theme colour) {
        Label label = colour.writes(new Label(parent, SWT.WRAP));
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(label);
        return label;
    }

    /** The sentence or two with which a dialog begins. */
    public static void lead(Composite parent, String text) {
        Label label = paragraph(parent, Theme.MUTED);
        ((GridData) label.getLayoutData()).widthHint = 520;
        label.setText(text);
    }

    /** Returns whether that changed it. */
    public static boolean setText(Label label, String text) {
        String shown = WritingSystems.signed(text).replace("&", "&&");
        boolean other = !label.getText().equals(shown);
        if (other) {
            label.setText(shown);
        }
        return other;
    }

    public static void line(Composite parent) {
        GridDataFactory.fillDefaults().hint(1, 1).applyTo(Theme.LINE.behind(new Composite(parent, SWT.NO_FOCUS)));
    }

    public static Button button(Composite parent, String text, Runnable action) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(text);
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    public static ToolItem tool(ToolBar bar, int style, Image icon, String tip, Runnable action) {
        ToolItem item = new ToolItem(bar, style);
        item.setImage(icon);
        item.setToolTipText(tip);
        item.addListener(SWT.Selection, event -> action.run());
        return item;
    }

    /** The wheel scrolls what is around it, and does not change the choice by accident. */
    public static Combo choice(Composite parent, List<String> choices) {
        // GTK cuts off the text of a combo box that is mirrored.
        Combo combo = new Combo(parent, SWT.READ_ONLY | (Util.isGtk() ? SWT.LEFT_TO_RIGHT : SWT.NONE));
        combo.setItems(choices.toArray(String[]::new));
        combo.select(0);
        combo.addListener(SWT.MouseWheel, event -> event.doit = false);
        return combo;
    }

    public static Text search(Composite parent, String message) {
        Text text = new Text(parent, SWT.SEARCH | SWT.ICON_CANCEL);
        text.setMessage(message);
        return wide(text);
    }

    /** Takes a control out of its grid, or puts it back. Returns whether the grid must be laid out again. */
    public static boolean show(Control control, boolean shown) {
        if (control.getLayoutData() == null) {
            control.setLayoutData(new GridData());
        }
        GridData data = (GridData) control.getLayoutData();
        boolean other = data.exclude == shown;
        data.exclude = !shown;
        if (control.getVisible() != shown) {
            control.setVisible(shown);
        }
        return other;
    }

    /** With no breaks, and no longer than any screen is wide. */
    public static String oneLine(String text) {
        return text.substring(0, Math.min(text.length(), 400))
                .replace('\n', ' ')
                .replace('\r', ' ')
                .replace('\t', ' ');
    }

    /** The beginning of a text that fits a width. */
    public static String fitted(GC gc, String text, int width) {
        String line = oneLine(text);
        // No letter is wider than this, and measuring is slow.
        int whole = line.length() * 16 <= width ? 0 : gc.stringExtent(line).x;
        if (whole <= width) {
            return line;
        }
        int length = Math.max(line.length() * width / whole, 0);
        while (length > 0 && gc.stringExtent(line.substring(0, length) + "\u2026").x > width) {
            length--;
        }
        return line.substring(0, length) + "\u2026";
    }
}
