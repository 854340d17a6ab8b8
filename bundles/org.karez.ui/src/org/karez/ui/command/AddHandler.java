package org.karez.ui.command;

import org.eclipse.core.commands.ExecutionEvent;
import org.karez.editing.field.Category;
import org.karez.ui.desk.Document;

/** Adds an object of the kind in the parameter {@code kind}, such as {@code CURVE}, and opens its editor. */
public final class AddHandler extends DocumentHandler {

    @Override
    protected void run(Document document, ExecutionEvent event) {
        Editors.add(document, Category.valueOf(event.getParameter("kind")));
    }
}
