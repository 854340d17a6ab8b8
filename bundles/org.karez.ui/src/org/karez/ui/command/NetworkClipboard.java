package org.karez.ui.command;

import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.swt.widgets.Display;
import org.karez.editing.edit.ModelFragment;
import org.karez.model.geometry.Point;
import org.karez.model.units.Units;
import org.karez.ui.desk.Background;
import org.karez.ui.desk.Document;
import org.karez.ui.widget.EditTarget;

/**
 * Copies parts of a network. The system's clipboard gets them as the text of an input file, and may give such a text.
 */
final class NetworkClipboard {
    private record Copied(ModelFragment clipping, String text) {}

    private NetworkClipboard() {}

    private static Optional<Copied> last() {
        return Optional.ofNullable((Copied) Display.getCurrent().getData(NetworkClipboard.class.getName()));
    }

    static boolean copy(Document document) {
        if (document.selection().isEmpty()) {
            return false;
        }
        Optional<Copied> copied = Background.modal(Commands.TEXTS.get("copying"), progress -> {
            ModelFragment clipping = ModelFragment.of(document.network(), document.selection());
            return new Copied(clipping, clipping.text());
        });
        copied.ifPresent(made -> {
            Display.getCurrent().setData(NetworkClipboard.class.getName(), made);
            EditTarget.setClipboardText(made.text());
        });
        return copied.isPresent();
    }

    static void cut(Document document) {
        if (copy(document)) {
            SelectionDeleter.delete(document);
        }
    }

    static void paste(Document document) {
        String text = Objects.toString(EditTarget.clipboardText(), "");
        Optional<ModelFragment> own =
                last().filter(copied -> copied.text().equals(text)).map(Copied::clipping);
        Units units = Units.of(document.network());
        Background.modal(
                        Commands.TEXTS.get("pasting"),
                        progress -> own.orElseGet(() -> ModelFragment.read(text, units))
                                .prepare(units))
                .ifPresent(paste -> {
                    UnaryOperator<Point> shift = paste.box()
                            .flatMap(box -> document.surface().map(map -> map.pasteShift(box)))
                            .orElse(UnaryOperator.identity());
                    document.select(paste.insert(document.draft(), shift));
                });
    }

    static boolean canPasteProperties(Document document) {
        return last().filter(copied -> document.selection().stream().anyMatch(copied.clipping()::suits))
                .isPresent();
    }

    static void pasteProperties(Document document) {
        last().orElseThrow()
                .clipping()
                .prepare(Units.of(document.network()))
                .applyProperties(document.draft(), document.selection());
    }
}
