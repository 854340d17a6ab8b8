package org.karez.ui.builder.skeleton;

import org.eclipse.core.commands.ExecutionEvent;
import org.karez.ui.command.DocumentHandler;
import org.karez.ui.desk.Document;

/** Reduces the active model to fewer pipes. */
public final class SkeletoniseHandler extends DocumentHandler {
    @Override
    protected void run(Document document, ExecutionEvent event) {
        new SkeletonDialog(document).show();
    }
}
