package org.karez.ui.charts;

import org.karez.model.Curve;
import org.karez.model.Pattern;
import org.karez.ui.command.NamedHandler;
import org.karez.ui.desk.Document;

/** Opens the selected curve or pattern. */
public final class ChartsHandler extends NamedHandler {
    @Override
    protected Runnable action(String command, Document document) {
        return switch (document == null ? null : document.only().orElse(null)) {
            case Curve curve -> () -> new CurveSheet(document.draft(), curve).ask();
            case Pattern pattern -> () -> new PatternSheet(document.draft(), pattern).ask();
            case null, default -> null;
        };
    }
}
