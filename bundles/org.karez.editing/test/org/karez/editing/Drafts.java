package org.karez.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.karez.editing.field.Category;
import org.karez.io.Project;
import org.karez.io.inp.InpReader;
import org.karez.io.inp.InpWriter;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Link;
import org.karez.model.Node;
import org.karez.model.check.Validation;
import org.karez.model.problem.Problem;

/** Drafts for the tests, and short ways into them. */
final class Drafts {
    static final Path EXAMPLES = Path.of(System.getProperty("karez.examples", "../../examples"));

    private Drafts() {}

    static Draft example(String name) {
        return new Draft(Project.open(EXAMPLES.resolve(name + ".inp")).network());
    }

    /** Lines are parted by slashes. */
    static Draft of(String text) {
        return new Draft(InpReader.read("test.inp", text.replace(" / ", "\n")).network());
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    static <T extends Node> T node(Draft draft, String id) {
        return (T) draft.ids().find(Literals.NODE, id);
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    static <T extends Link> T link(Draft draft, String id) {
        return (T) draft.ids().find(Literals.LINK, id);
    }

    static void set(Draft draft, EObject object, String key, String text) {
        Category.of(object).field(key).orElseThrow().set(draft, List.of(object), text);
    }

    static String text(Draft draft) {
        return InpWriter.text(draft.network(), warning -> {});
    }

    static RunResults run(Draft draft) {
        assertThat(Validation.check(draft.network())).noneMatch(Problem::isError);
        draft.setResults(RunResults.run(draft.history().snapshot(), Path.of("."), share -> {}));
        return draft.results().orElseThrow();
    }
}
