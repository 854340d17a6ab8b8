package org.karez.ui.file;

import java.io.IOException;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.Optional;
import org.karez.editing.Draft;
import org.karez.editing.store.Recovery;
import org.karez.io.file.FileFault;
import org.karez.model.text.Texts;
import org.karez.ui.desk.Background;
import org.karez.ui.desk.Document;
import org.karez.ui.desk.DocumentManager;
import org.karez.ui.desk.DocumentSource;
import org.karez.ui.widget.Alerts;

/** Offers to recover the unsaved work of a Karez that did not exit normally. */
public final class RecoveryPrompt {
    private static final Texts TEXTS = DocumentOpener.TEXTS;

    private RecoveryPrompt() {}

    public static void offer() {
        try {
            for (Recovery recovery : Recovery.abandoned(DocumentManager.state("recovery"))) {
                offer(recovery);
            }
        } catch (IOException e) {
            Alerts.failure(FileFault.UNREADABLE.in(DocumentManager.state("recovery"), FileFault.reason(e)));
        }
    }

    private static void offer(Recovery recovery) throws IOException {
        String time = DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM, FormatStyle.SHORT)
                .format(recovery.time().atZone(ZoneId.systemDefault()));
        int answer = Alerts.ask(
                TEXTS.get("recover.title"),
                TEXTS.get("recover", recovery.name(), time),
                TEXTS.get("recover.yes"),
                TEXTS.get("recover.no"),
                TEXTS.get("recover.later"));
        Optional<Draft> draft = answer == 0
                ? Background.modal(TEXTS.get("opening", recovery.name()), progress -> new Draft(recovery.read()))
                : Optional.empty();
        if (draft.isPresent()) {
            DocumentSource source =
                    new DocumentSource(recovery.name(), recovery.file().orElse(null), List.of());
            Document document = new Document(draft.get(), source, recovery);
            document.setSource(source, false);
            DocumentManager.current().show(document);
        } else if (answer == 1) {
            recovery.end();
        } else {
            recovery.close();
        }
    }
}
