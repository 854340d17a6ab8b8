package org.karez.reports.draw;

/** The colours of a page or a screen. */
public record Palette(int ground, int panel, int line, int muted, int ink, int accent, int notice) {
    public static final Palette PAPER =
            new Palette(0xffffff, 0xf3f5f8, 0xdde2e8, 0x5d6875, 0x1f2733, 0x1467b8, 0xfff4d1);
}
