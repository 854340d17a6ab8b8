package org.karez.model.check;

import java.util.List;
import java.util.function.BiConsumer;
import org.karez.extension.Declaration;
import org.karez.extension.Extensions;
import org.karez.model.Network;
import org.karez.model.problem.FixChoices;
import org.karez.model.problem.ModelCheck;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.model.problem.ProblemSink;
import org.karez.model.problem.QuickFix;

/** A check as a plug-in declares it. Its class is loaded when it is first needed. */
final class InstalledCheck {
    static final List<InstalledCheck> ALL = Extensions.of("org.karez.model.checks", "check").stream()
            .map(InstalledCheck::new)
            .toList();

    private final Declaration declaration;
    private ModelCheck check;

    private InstalledCheck(Declaration declaration) {
        this.declaration = declaration;
    }

    /** Whether it runs before every simulation, and not only when a model is reviewed. */
    boolean guardsRuns() {
        return declaration.get("when").equals("always");
    }

    /** Null for a plug-in's check. */
    Check builtIn() {
        return declaration.get("class").startsWith(Check.class.getPackageName() + ".") && check() instanceof Check own
                ? own
                : null;
    }

    private synchronized ModelCheck check() {
        check = check == null ? declaration.create("class", ModelCheck.class) : check;
        return check;
    }

    /**
     * Runs the check. If it fails, that is reported and the others still run. Only a check that guards runs gives
     * errors.
     */
    void inspect(Network network, BiConsumer<Problem, QuickFix> receiver) {
        BiConsumer<Problem, QuickFix> guarded = (problem, fix) -> receiver.accept(
                guardsRuns() ? problem : problem.asWarning(),
                fix == null || fix.change() instanceof FixChoices
                        ? fix
                        : new QuickFix(
                                fix.label(),
                                subject -> declaration.call(() -> {
                                    fix.change().accept(subject);
                                    return subject;
                                })));
        try {
            declaration.call(() -> {
                check().inspect(network, new ProblemSink(guarded));
                return network;
            });
        } catch (ProblemException e) {
            guarded.accept(e.problem(), null);
        }
    }
}
