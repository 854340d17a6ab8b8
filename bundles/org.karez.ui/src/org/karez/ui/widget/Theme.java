package org.karez.ui.widget;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.stream.Stream;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.jface.resource.FontRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.karez.ui.desk.Preference;
import org.osgi.framework.FrameworkUtil;

/** The colours of Karez's own widgets. The frames around views have theirs in the style sheets. */
public enum Theme {
    SURFACE(0xffffff, 0x26282c),
    /** The background of bars and headings. */
    PANEL(0xf3f5f8, 0x2f3237),
    LINE(0xdde2e8, 0x41454c),
    TEXT(0x1f2733, 0xe2e6eb),
    MUTED(0x66727f, 0x9ba5b1),
    ACCENT(0x1470c8, 0x62b0f6),
    HIGHLIGHT(0xd9eafc, 0x2b4868),
    ERROR(0xc62f3b, 0xff8089),
    ERROR_GROUND(0xfde8ea, 0x55292e),
    NOTICE_GROUND(0xfff4d1, 0x54471f),
    GOOD(0x1f8a4c, 0x6dd196),
    KEYWORD(0x8536b5, 0xd3a2f2);

    private static final String SYSTEM_IS_DARK = Theme.class.getName() + ".system";
    private static final String RECOLOUR = Theme.class.getName() + ".recolour";

    private final int light;
    private final int dark;

    Theme(int light, int dark) {
        this.light = light;
        this.dark = dark;
    }

    public Color color() {
        return color(rgb());
    }

    public int rgb() {
        return isDark() ? dark : light;
    }

    /** From 0xRRGGBB. */
    public static Color color(int rgb) {
        return new Color(rgb >> 16 & 0xff, rgb >> 8 & 0xff, rgb & 0xff);
    }

    public static boolean isDark() {
        return Boolean.TRUE.equals(Display.getCurrent().getData(Theme.class.getName()));
    }

    /** Sets up GTK's style. It must be called before there is a display. */
    public static void styleGtk() {
        try {
            URL sheet =
                    FileLocator.toFileURL(FrameworkUtil.getBundle(Theme.class).getEntry("css/gtk.css"));
            System.getProperties().putIfAbsent("org.eclipse.swt.internal.gtk.cssFile", sheet.getPath());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Must be called before there is any window. */
    public static void prepare(Display display) {
        display.setData(SYSTEM_IS_DARK, Display.isSystemDarkTheme());
        choose(display);
    }

    private static void choose(Display display) {
        int chosen = Preference.THEME.whole();
        boolean dark = chosen == 0 ? (Boolean) display.getData(SYSTEM_IS_DARK) : chosen == 2;
        display.setData(Theme.class.getName(), dark);
        display.setDarkThemePreferred(dark);
    }

    /** Makes all windows follow the preference. */
    public static void apply() {
        choose(Display.getCurrent());
        IThemeEngine engine = PlatformUI.getWorkbench().getService(IThemeEngine.class);
        String id = isDark() ? "org.karez.ui.dark" : "org.karez.ui.light";
        if (engine.getActiveTheme() == null || !engine.getActiveTheme().getId().equals(id)) {
            engine.setTheme(id, false);
        }
        Stream.of(Display.getCurrent().getShells()).forEach(Theme::recolour);
    }

    private static void recolour(Control control) {
        if (control.getData(RECOLOUR) instanceof Runnable work) {
            work.run();
        }
        if (control instanceof Composite parent) {
            Stream.of(parent.getChildren()).forEach(Theme::recolour);
        }
        control.redraw();
    }

    /** Colours a control now, and again whenever the theme changes. */
    public static void follow(Control control, Runnable colouring) {
        Runnable earlier = control.getData(RECOLOUR) instanceof Runnable work ? work : () -> {};
        control.setData(RECOLOUR, (Runnable) () -> {
            earlier.run();
            colouring.run();
        });
        colouring.run();
    }

    /** Gives a control this background, also behind the labels within it. */
    public <T extends Control> T behind(T control) {
        if (control instanceof Composite parent) {
            parent.setBackgroundMode(SWT.INHERIT_DEFAULT);
        }
        follow(control, () -> control.setBackground(color()));
        return control;
    }

    public <T extends Control> T writes(T control) {
        follow(control, () -> control.setForeground(color()));
        return control;
    }

    /** The dialog font at a multiple of its size. It is shared, and must not be disposed of. */
    public static Font font(double size, int style) {
        FontData usual = JFaceResources.getDialogFont().getFontData()[0];
        return font(usual.getName(), (int) Math.round(usual.getHeight() * size), style);
    }

    /** A font. A null name means that of the dialog font. */
    public static Font font(String name, int points, int style) {
        String key = "org.karez.ui/" + name + "/" + points + "/" + style;
        FontRegistry fonts = JFaceResources.getFontRegistry();
        if (!fonts.hasValueFor(key)) {
            String face = name == null
                    ? JFaceResources.getDialogFont().getFontData()[0].getName()
                    : name;
            fonts.put(key, new FontData[] {new FontData(face, points, style)});
        }
        return fonts.get(key);
    }
}
