package org.karez.ui.reports.view;

import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.karez.model.text.Texts;
import org.karez.reports.draw.Palette;
import org.karez.ui.desk.Document;
import org.karez.ui.widget.Theme;

/**
 * The document that some content is about.
 *
 * @param original gives the document's own object for one of the copy that the content was made from
 */
public record Stage(Document document, UnaryOperator<EObject> original) {
    static final Texts TEXTS = new Texts(Stage.class);

    static Palette palette() {
        int[] colours = Stream.of(
                        Theme.SURFACE,
                        Theme.PANEL,
                        Theme.LINE,
                        Theme.MUTED,
                        Theme.TEXT,
                        Theme.ACCENT,
                        Theme.NOTICE_GROUND)
                .mapToInt(Theme::rgb)
                .toArray();
        return new Palette(colours[0], colours[1], colours[2], colours[3], colours[4], colours[5], colours[6]);
    }
}
