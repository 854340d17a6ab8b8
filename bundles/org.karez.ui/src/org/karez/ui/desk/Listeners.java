package org.karez.ui.desk;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Widget;

/** The listeners to document events. Each is removed when its widget is disposed of. */
final class Listeners {
    private final List<Consumer<Notice>> all = new CopyOnWriteArrayList<>();

    void add(Widget owner, Consumer<Notice> listener) {
        all.add(listener);
        owner.addDisposeListener(event -> all.remove(listener));
    }

    void tell(Notice notice) {
        all.forEach(listener -> listener.accept(notice));
    }
}
