package org.karez.builder.repair;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.karez.model.Network;
import org.karez.model.problem.FixChoices;
import org.karez.model.problem.ModelCheck;
import org.karez.model.problem.ProblemException;
import org.karez.model.problem.ProblemSink;
import org.karez.model.problem.QuickFix;

/** Lists the doubts of a model whose topology is under review, each with its quick fixes. */
public final class DoubtCheck implements ModelCheck {
    private static final int MOST_OF_A_KIND = 500;

    @Override
    public void inspect(Network network, ProblemSink problems) {
        DoubtFinder.in(network).stream()
                .collect(Collectors.groupingBy(Doubt::kind, TreeMap::new, Collectors.toList()))
                .forEach((kind, doubts) -> {
                    doubts.stream()
                            .limit(MOST_OF_A_KIND)
                            .forEach(doubt -> problems.accept(doubt.problem(network), fixesOf(doubt, doubts.size())));
                    if (doubts.size() > MOST_OF_A_KIND) {
                        problems.accept(RepairFault.MORE.warning(doubts.size() - MOST_OF_A_KIND, kind.label()));
                    }
                });
    }

    private static QuickFix fixesOf(Doubt doubt, int count) {
        DoubtKind kind = doubt.kind();
        List<QuickFix> fixes = new ArrayList<>();
        kind.fixLabel()
                .ifPresent(label -> addPair(
                        fixes,
                        label,
                        count,
                        network -> Repairs.fix(network, doubt),
                        network -> Repairs.fixSome(network, kind)));
        addPair(
                fixes,
                DoubtKind.TEXTS.get("accept"),
                count,
                network -> Repairs.accept(network, kind, doubt),
                network -> Repairs.accept(network, kind, null));
        QuickFix first = fixes.removeFirst();
        return new QuickFix(first.label(), new FixChoices(first.change(), fixes, doubt.place()));
    }

    private static void addPair(
            List<QuickFix> fixes, String label, int count, Consumer<Network> one, Consumer<Network> all) {
        fixes.add(fixOf(label, one));
        if (count > 1) {
            fixes.add(fixOf(DoubtKind.TEXTS.get("all", label, count), all));
        }
    }

    private static QuickFix fixOf(String label, Consumer<Network> change) {
        return new QuickFix(label, subject -> {
            if (!(EcoreUtil.getRootContainer(subject) instanceof Network network)) {
                throw new ProblemException(RepairFault.NOT_FIXED.error());
            }
            change.accept(network);
        });
    }
}
