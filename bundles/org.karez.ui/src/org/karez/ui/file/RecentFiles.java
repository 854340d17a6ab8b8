package org.karez.ui.file;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.karez.ui.command.Commands;
import org.karez.ui.desk.Preference;

/** The models last opened or saved, and their menu. */
public final class RecentFiles extends CompoundContributionItem {
    private static final int MOST = 8;

    /** The recent files, the latest first. */
    public static List<Path> all() {
        return Preference.RECENT_FILES.text().lines().map(Path::of).toList();
    }

    static void add(Path file) {
        Preference.LAST_FOLDER.set(file.getParent());
        Preference.RECENT_FILES.set(Stream.concat(Stream.of(file), all().stream())
                .distinct()
                .limit(MOST)
                .map(Path::toString)
                .collect(Collectors.joining("\n")));
    }

    @Override
    protected IContributionItem[] getContributionItems() {
        if (all().isEmpty()) {
            return new IContributionItem[] {Commands.item(DocumentOpener.TEXTS.get("noRecent"), false, () -> {})};
        }
        return all().stream()
                .map(file -> Commands.item(
                        DocumentOpener.TEXTS.get("recent", file.getFileName(), file.getParent()),
                        true,
                        () -> DocumentOpener.open(file)))
                .toArray(IContributionItem[]::new);
    }
}
