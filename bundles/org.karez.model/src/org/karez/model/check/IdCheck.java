package org.karez.model.check;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.karez.model.Element;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Network;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemSink;
import org.karez.model.text.Names;

/** IDs are unique among nodes, among links, among patterns and among curves. */
public final class IdCheck implements Check {
    @Override
    public void inspect(Network network, ProblemSink problems) {
        inspect(network.getNodes(), problems);
        inspect(network.getLinks(), problems);
        inspect(network.getPatterns(), problems);
        inspect(network.getCurves(), problems);
    }

    private static void inspect(List<? extends Element> family, Consumer<Problem> problems) {
        Set<String> taken = HashSet.newHashSet(family.size());
        for (Element element : family) {
            if (element.getId() == null || element.getId().isEmpty()) {
                problems.accept(
                        ModelFault.NO_ID.error(Names.of(element.eClass())).about(element, Literals.ELEMENT__ID));
            } else if (!taken.add(element.getId())) {
                problems.accept(ModelFault.DUPLICATE_ID.error(Names.of(element)).about(element, Literals.ELEMENT__ID));
            }
        }
    }
}
