package org.karez.ui.desk;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Widget;

/** The listeners to document events. Each is removed when its widget is disposed of. */
final class DocumentListeners {
    private final List<Consumer<DocumentEvent>> all = new CopyOnWriteArrayList<>();

    void add(Widget owner, Consumer<DocumentEvent> listener) {
        all.add(listener);
        owner.addDisposeListener(event -> all.remove(listener));
    }

    void tell(DocumentEvent notice) {
        all.forEach(listener -> listener.accept(notice));
    }
}
