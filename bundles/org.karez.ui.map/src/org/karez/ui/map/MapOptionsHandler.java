package org.karez.ui.map;

import java.util.List;
import org.eclipse.core.commands.ExecutionEvent;
import org.karez.editing.field.OptionSections;
import org.karez.model.Network;
import org.karez.model.text.Texts;
import org.karez.ui.widget.FormSheet;

/** Opens the options for drawing the map. */
public final class MapOptionsHandler extends MapCommandHandler {
    private static final Texts TEXTS = MapEditor.TEXTS;

    @Override
    protected void run(MapEditor editor, ExecutionEvent event) {
        Network network = editor.document().network();
        List<FormSheet.Page> pages = List.of(
                new FormSheet.Page(TEXTS.get("options.drawing"), OptionSections.drawing(), network),
                new FormSheet.Page(TEXTS.get("options.notation"), OptionSections.notation(), network),
                new FormSheet.Page(TEXTS.get("options.symbols"), OptionSections.symbols(), network),
                new FormSheet.Page(TEXTS.get("options.results"), OptionSections.results(), network));
        new FormSheet(TEXTS.get("options"), editor.document().draft(), pages).ask();
    }
}
