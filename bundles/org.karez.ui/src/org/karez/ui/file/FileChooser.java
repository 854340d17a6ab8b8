package org.karez.ui.file;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.karez.io.format.Format;
import org.karez.ui.desk.Preference;
import org.karez.ui.widget.Alerts;

/** The system's file dialogs, which begin in the folder last used. */
public final class FileChooser {
    private FileChooser() {}

    public static Optional<Path> toOpen(String title, List<Format> formats) {
        Map<String, List<String>> kinds = new LinkedHashMap<>();
        if (formats.size() > 1) {
            kinds.put(
                    DocumentOpener.TEXTS.get("allModels"),
                    formats.stream()
                            .flatMap(format -> format.extensions().stream())
                            .toList());
        }
        formats.forEach(format -> kinds.put(format.name(), format.extensions()));
        return toOpen(title, kinds);
    }

    /** The kinds of file are names with their extensions. */
    public static Optional<Path> toOpen(String title, Map<String, List<String>> kinds) {
        return chosen(dialog(SWT.OPEN, title, withAllFiles(kinds)));
    }

    /** As {@link #toOpen(String, Map)}, for any number of files. None if the user cancels. */
    public static List<Path> toOpenSeveral(String title, Map<String, List<String>> kinds) {
        FileDialog dialog = dialog(SWT.OPEN | SWT.MULTI, title, withAllFiles(kinds));
        return chosen(dialog).stream()
                .flatMap(first -> Stream.of(dialog.getFileNames()).map(first::resolveSibling))
                .toList();
    }

    private static Map<String, List<String>> withAllFiles(Map<String, List<String>> kinds) {
        Map<String, List<String>> all = new LinkedHashMap<>(kinds);
        all.put(DocumentOpener.TEXTS.get("allFiles"), List.of());
        return all;
    }

    /** A name with no extension of the formats gets that of the chosen one. */
    public static Optional<Path> toSave(String title, List<Format> formats, String stem) {
        Map<String, List<String>> kinds = new LinkedHashMap<>();
        formats.forEach(format ->
                kinds.put(format.name(), format.extensions().isEmpty() ? List.of("txt") : format.extensions()));
        return toSave(title, kinds, stem);
    }

    /**
     * The kinds of file are names with their extensions. A name that is left as offered gets that of the chosen kind.
     */
    public static Optional<Path> toSave(String title, Map<String, List<String>> kinds, String stem) {
        List<List<String>> extensions = List.copyOf(kinds.values());
        FileDialog dialog = dialog(SWT.SAVE, title, kinds);
        String offered =
                stem.replaceAll("[/\\\\:]", "_") + "." + extensions.getFirst().getFirst();
        dialog.setFileName(offered);
        dialog.setOverwrite(true);
        return chosen(dialog).flatMap(path -> {
            String typed = path.getFileName().toString();
            String name = typed.equals(offered) && dialog.getFilterIndex() > 0
                    ? typed.substring(0, typed.lastIndexOf('.'))
                    : typed;
            if (name.equals(typed)
                    && extensions.stream()
                            .flatMap(List::stream)
                            .anyMatch(each -> name.toLowerCase(Locale.ROOT).endsWith("." + each))) {
                return Optional.of(path);
            }
            Path whole = path.resolveSibling(name + "."
                    + extensions.get(Math.max(dialog.getFilterIndex(), 0)).getFirst());
            boolean free = !Files.exists(whole)
                    || Alerts.confirm(
                            title,
                            DocumentOpener.TEXTS.get("replace", whole.getFileName()),
                            DocumentOpener.TEXTS.get("overwrite.yes"));
            return free ? Optional.of(whole) : Optional.empty();
        });
    }

    private static FileDialog dialog(int style, String title, Map<String, List<String>> kinds) {
        FileDialog dialog = new FileDialog(Alerts.shell(), style);
        dialog.setText(title);
        dialog.setFilterPath(
                Preference.LAST_FOLDER.text().isEmpty()
                        ? System.getProperty("user.dir")
                        : Preference.LAST_FOLDER.text());
        dialog.setFilterNames(kinds.keySet().toArray(String[]::new));
        dialog.setFilterExtensions(
                kinds.values().stream().map(FileChooser::patterns).toArray(String[]::new));
        return dialog;
    }

    /** GTK's filters are case-sensitive, and old files often have upper-case extensions. */
    private static String patterns(List<String> extensions) {
        return extensions.isEmpty()
                ? "*"
                : extensions.stream()
                        .map(each -> "*." + each + ";*." + each.toUpperCase(Locale.ROOT))
                        .collect(Collectors.joining(";"));
    }

    private static Optional<Path> chosen(FileDialog dialog) {
        Optional<Path> chosen = Optional.ofNullable(dialog.open()).map(Path::of);
        chosen.ifPresent(path -> Preference.LAST_FOLDER.set(path.getParent()));
        return chosen;
    }
}
