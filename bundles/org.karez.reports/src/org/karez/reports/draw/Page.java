package org.karez.reports.draw;

import java.util.List;
import java.util.function.Consumer;

/** One laid-out page. It reads its rows only when it is drawn. */
public record Page(Area sheet, List<Consumer<Pen>> parts) {
    public void paint(Pen pen) {
        pen.fill(sheet, Palette.PAPER.ground());
        parts.forEach(part -> part.accept(pen));
    }
}
