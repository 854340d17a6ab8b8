package org.karez.ui.desk;

import java.util.List;
import org.karez.editing.store.ModelFile;
import org.karez.model.problem.Problem;

/**
 * Where a document came from.
 *
 * @param file null for a new model; it may be of a format that cannot be saved to
 * @param warnings the warnings from reading it
 */
public record DocumentSource(String name, ModelFile file, List<Problem> warnings) {
    public static DocumentSource of(ModelFile file, List<Problem> warnings) {
        return new DocumentSource(file.path().getFileName().toString(), file, warnings);
    }

    public static DocumentSource unsaved(String name) {
        return new DocumentSource(name, null, List.of());
    }

    public boolean canSave() {
        return file != null && ModelFile.canKeep(file.format());
    }

    /** The name without its extension. */
    public String stem() {
        return name.replaceFirst("(?<=.)\\.[^.]*$", "");
    }
}
