package org.karez.ui.command;

import java.util.Optional;
import org.karez.ui.desk.Document;
import org.karez.ui.desk.DocumentManager;

/** The base of the handlers that act on the active document, and need more of it than the public API has. */
public abstract class DocumentHandler extends CommandHandler<Document> {
    @Override
    protected final Optional<Document> target() {
        return DocumentManager.current().active();
    }
}
