package org.karez.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.karez.editing.field.Category;
import org.karez.editing.field.Field;
import org.karez.editing.field.GroupEdit;
import org.karez.editing.history.History;
import org.karez.editing.store.ModelFile;
import org.karez.io.format.Formats;
import org.karez.model.Element;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Networks;
import org.karez.model.Pipe;
import org.karez.model.fitting.Components;

class HistoryTest {
    @TempDir
    Path folder;

    private List<String> savedBytes(Draft draft) throws IOException {
        List<String> both = new ArrayList<>();
        for (String name : List.of("saved.inp", "saved.karez")) {
            Path file = folder.resolve(name);
            ModelFile.of(file, Formats.toWrite(file)).save(draft.network(), false);
            both.add(Files.readString(file, StandardCharsets.ISO_8859_1));
        }
        return both;
    }

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("karez.fuzz", 30));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void undoingRandomEditsGivesTheFirstBytesAndRedoingThemTheLast(int seed) throws IOException {
        String name = seed % 3 == 0 ? "tutorial" : "town";
        Draft draft = Drafts.example(name);
        History history = draft.history();
        List<String> before = savedBytes(draft);
        RandomEditor editor = new RandomEditor(draft, seed);
        for (int step = 0; step < 60; step++) {
            editor.edit();
            assertWhole(draft);
            if (step % 7 == 6) {
                history.undo();
            }
        }
        History.State last = history.state();
        List<String> edited = savedBytes(draft);
        assertThat(edited).doesNotContainAnyElementsOf(before);

        while (history.undoLabel().isPresent()) {
            history.undo();
        }
        assertWhole(draft);
        assertThat(savedBytes(draft)).isEqualTo(before);
        assertThat(folder.resolve("saved.inp")).hasSameBinaryContentAs(Drafts.EXAMPLES.resolve(name + ".inp"));
        while (!history.state().equals(last)) {
            history.redo();
        }
        assertThat(savedBytes(draft)).isEqualTo(edited);
    }

    /** Nothing refers to what has left the model, and the indexes are in step with it. */
    private static void assertWhole(Draft draft) {
        draft.network().eAllContents().forEachRemaining(object -> {
            assertThat(object.eCrossReferences().stream().allMatch(draft::holds))
                    .as("references of %s", object)
                    .isTrue();
            if (object instanceof Element element) {
                assertThat(draft.ids().find(element.eClass(), element.getId())).isSameAs(element);
            }
        });
        for (Category category : Category.elements()) {
            assertThat(draft.objects(category))
                    .isEqualTo(category.objects(draft.network()))
                    .hasSize(category.size(draft));
            assertThat(draft.withComponents(category))
                    .isEqualTo(category.objects(draft.network()).stream()
                            .filter(object -> !Components.on(object).isEmpty())
                            .toList());
        }
    }

    @Test
    void onlyEditsThatCanChangeNumbersMakeResultsStale() {
        Draft draft = Drafts.example("tutorial");
        Drafts.run(draft);
        Drafts.set(draft, Drafts.node(draft, "4"), "x", "480");
        Drafts.set(draft, Drafts.node(draft, "4"), "id", "Four");
        assertThat(draft.hasCurrentResults()).isTrue();
        Drafts.set(draft, Drafts.node(draft, "Four"), "elevation", "20");
        assertThat(draft.hasCurrentResults()).isFalse();
        draft.history().undo();
        assertThat(draft.hasCurrentResults()).isTrue();
    }

    @Test
    void anEditThatFailsHalfWayLeavesNothing() {
        Draft draft = Drafts.example("tutorial");
        String before = Drafts.text(draft);
        GroupEdit edit = new GroupEdit(Category.PIPE.field("diameter").orElseThrow(), GroupEdit.Operation.ADD, "-250");
        assertThatThrownBy(() -> edit.apply(draft, draft.objects(Category.PIPE)))
                .hasMessageContaining("cannot be -50");
        assertThat(Drafts.text(draft)).isEqualTo(before);
        assertThat(draft.history().undoLabel()).isEmpty();
    }

    @Test
    void aSnapshotNeverShowsHalfAnEdit() throws Exception {
        Draft draft = Drafts.example("town");
        List<EObject> pipes = draft.objects(Category.PIPE);
        Field roughness = Category.PIPE.field("roughness").orElseThrow();
        roughness.set(draft, pipes, "1");
        CompletableFuture<Long> mostValues = CompletableFuture.supplyAsync(() -> Stream.generate(
                        draft.history()::snapshot)
                .limit(100)
                .mapToLong(copy -> Networks.only(Pipe.class, copy.network().getLinks()).stream()
                        .map(Pipe::getRoughness)
                        .distinct()
                        .count())
                .max()
                .orElseThrow());
        for (int value = 2; !mostValues.isDone(); value++) {
            roughness.set(draft, pipes, String.valueOf(value));
            Thread.sleep(value % 8);
        }
        assertThat(mostValues.get()).isEqualTo(1);
    }

    @Test
    void aSelectionHoldsEachObjectOfTheModelOnceInTheOrderChosen() {
        Draft draft = Drafts.example("town");
        List<EObject> links = List.copyOf(draft.network().getLinks().reversed());
        List<EObject> chosen = new ArrayList<>(links);
        chosen.addAll(links);
        chosen.add(draft.create(Literals.PIPE));
        Selection selection = new Selection(chosen, draft);
        assertThat(List.copyOf(selection)).isEqualTo(links);
        assertThat(selection).isEqualTo(new HashSet<>(links));
        assertThat(links).allMatch(selection::contains);
        assertThat(draft.network().getNodes()).noneMatch(selection::contains);
    }
}
