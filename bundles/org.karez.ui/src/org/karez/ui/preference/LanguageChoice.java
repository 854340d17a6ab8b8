package org.karez.ui.preference;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.karez.editing.field.Field;
import org.karez.editing.field.SettingField;
import org.karez.io.file.PendingFile;
import org.karez.model.text.Languages;
import org.karez.model.text.Texts;
import org.karez.ui.desk.Background;
import org.karez.ui.desk.DocumentManager;
import org.karez.ui.desk.Preference;
import org.karez.ui.widget.Alerts;

/** The preferred language. It is kept in a file of its own, because the launcher needs it before Java starts. */
final class LanguageChoice {
    static final String KEY = "LANGUAGE";

    private static final Texts TEXTS = new Texts(LanguageChoice.class);

    /** The first, which is blank, stands for the system's. */
    private final List<String> codes =
            Stream.concat(Stream.of(""), Languages.available().stream()).toList();

    private final Path file = Platform.getLocation().toPath().resolve("language");

    /** Each language is named in itself, so that its speakers find it in any other. */
    Field field() {
        return SettingField.choice(
                KEY,
                TEXTS.get(KEY),
                "0",
                codes.stream()
                        .map(code -> code.isEmpty()
                                ? TEXTS.get("LANGUAGE.system")
                                : Locale.of(code).getDisplayLanguage(Locale.of(code)))
                        .toList());
    }

    String index() {
        return String.valueOf(Math.max(codes.indexOf(Preference.get(KEY, "")), 0));
    }

    void choose(String index) {
        if (!index.equals(index())) {
            String code = codes.get(Integer.parseInt(index));
            Preference.put(KEY, code);
            Background.then(
                    DocumentManager.page().getWorkbenchWindow().getShell(),
                    () -> {
                        try (PendingFile pending = new PendingFile(file, 0)) {
                            pending.write(code + "\n");
                            pending.commit();
                        }
                        return code;
                    },
                    written -> MessageDialog.openInformation(Alerts.shell(), "Karez", TEXTS.get("LANGUAGE.later")));
        }
    }
}
