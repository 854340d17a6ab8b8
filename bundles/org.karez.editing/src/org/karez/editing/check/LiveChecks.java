package org.karez.editing.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.karez.editing.history.ModelSnapshot;
import org.karez.io.inp.OriginalTexts;
import org.karez.model.check.Validation;
import org.karez.model.problem.Problem;
import org.karez.model.problem.QuickFix;

/**
 * All problems that can be found in a model without running it.
 *
 * @param problems errors first, and each about the original of the copy that was checked
 */
public record LiveChecks(List<Problem> problems, Map<Problem, QuickFix> fixes) {
    public static final LiveChecks NONE = new LiveChecks(List.of(), Map.of());
    private static final int MOST = 10_000;

    /** The file's name is for lines that could not be read. */
    public static LiveChecks of(ModelSnapshot snapshot, String file) {
        List<Problem> problems = new ArrayList<>();
        Map<Problem, QuickFix> fixes = new HashMap<>();
        OriginalTexts.flaws(snapshot.network(), file).forEach(flaw -> problems.add(flaw.about(null)));
        Validation.inspect(snapshot.network(), (problem, fix) -> {
            problems.add(snapshot.original(problem));
            if (fix != null) {
                fixes.put(problems.getLast(), fix);
            }
        });
        return new LiveChecks(
                problems.stream()
                        .sorted(Comparator.comparing(Problem::severity))
                        .limit(MOST)
                        .toList(),
                fixes);
    }

    public Optional<Problem> firstError() {
        return problems.stream().filter(Problem::isError).findFirst();
    }
}
