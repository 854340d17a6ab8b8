package org.karez.ui.map;

import java.util.Optional;
import org.karez.ui.command.CommandHandler;
import org.karez.ui.desk.DocumentManager;

/** The base of the commands that act on the active document's map. */
abstract class MapCommandHandler extends CommandHandler<MapEditor> {
    @Override
    protected final Optional<MapEditor> target() {
        return DocumentManager.current().active().flatMap(MapEditor::of).filter(editor -> editor.map() != null);
    }
}
