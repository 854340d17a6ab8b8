package org.karez.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.karez.editing.edit.ModelReplacement;
import org.karez.editing.store.ModelFile;
import org.karez.editing.store.Recovery;
import org.karez.io.Project;
import org.karez.io.format.Formats;
import org.karez.io.inp.InpRepair;
import org.karez.io.inp.OriginalTexts;
import org.karez.model.ProjectSetting;
import org.karez.model.problem.ProblemException;

class StoreTest {
    @TempDir
    Path folder;

    @Test
    void aCopyIsOfferedOnlyOnceItsOwnerIsGoneAndUntilItIsDiscarded() throws IOException {
        Draft draft = Drafts.example("town");
        Drafts.set(draft, Drafts.node(draft, "L11"), "elevation", "7");
        ModelFile file = ModelFile.of(Drafts.EXAMPLES.resolve("town.inp"), Formats.named("inp"));
        try (Recovery owner = Recovery.in(folder)) {
            owner.keep(draft.network(), "\u6c34.inp", file);
            assertThat(Recovery.abandoned(folder)).isEmpty();
        }
        Recovery found = Recovery.abandoned(folder).getFirst();
        assertThat(found.name()).isEqualTo("\u6c34.inp");
        assertThat(found.file()).contains(file);
        assertThat(Drafts.text(new Draft(found.read()))).isEqualTo(Drafts.text(draft));
        found.end();
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aSaveThatFailsLeavesTheFileAsItWas() throws IOException {
        Path path = Files.write(
                folder.resolve("old.inp"),
                "[TITLE]\nCaf\u00e9 du march\u00e9\n[JUNCTIONS]\nA 1\n".getBytes(StandardCharsets.ISO_8859_1));
        byte[] before = Files.readAllBytes(path);
        Draft draft = new Draft(Project.open(path).network());
        Drafts.set(draft, Drafts.node(draft, "A"), "id", "\u6c34");
        assertThatThrownBy(() -> ModelFile.of(path, Formats.named("inp")).save(draft.network(), true))
                .isInstanceOf(ProblemException.class);
        assertThat(path).hasBinaryContent(before);
        assertThat(ModelFile.of(path, Formats.named("inp")).lacksCharactersOf(draft.network()))
                .isTrue();
    }

    @Test
    void mendingALineKeepsEditsAndWhatOnlyAProjectHolds() {
        Path file = folder.resolve("typo.inp");
        Draft draft = new Draft(Project.open(
                        assertDoesNotThrow(() -> Files.writeString(file, "[JUNCTIONS]\nA 1\n[TIMES]\nDuration x\n")))
                .network());
        Drafts.set(draft, Drafts.node(draft, "A"), "elevation", "2");
        draft.edit("", () -> ProjectSetting.ID_INCREMENT.set(draft.network(), 9));
        ModelReplacement.apply(draft, "", new InpRepair(draft.network()).with(4, "Duration 5"));
        assertThat(Drafts.text(draft)).isEqualTo("[JUNCTIONS]\nA 2\n[TIMES]\nDuration 5\n");
        assertThat(ProjectSetting.ID_INCREMENT.whole(draft.network())).isEqualTo(9);
        assertThat(OriginalTexts.flaws(draft.network(), "")).isEmpty();
    }
}
