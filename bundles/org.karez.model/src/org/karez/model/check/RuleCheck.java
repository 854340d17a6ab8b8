package org.karez.model.check;

import org.karez.model.Condition;
import org.karez.model.Element;
import org.karez.model.Junction;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.Node;
import org.karez.model.Rule;
import org.karez.model.problem.ProblemSink;
import org.karez.model.text.Names;

/** A rule has a condition and an action, and each condition looks at something that its subject has. */
public final class RuleCheck implements Check {
    @Override
    public void inspect(Network network, ProblemSink problems) {
        for (Rule rule : network.getRules()) {
            if (rule.getThenActions().isEmpty() && rule.getElseActions().isEmpty()) {
                problems.accept(
                        ModelFault.RULE_WITHOUT_ACTION.warning(Names.of(rule)).about(rule, Literals.RULE__CONDITIONS));
            } else if (rule.getConditions().isEmpty() || rule.getThenActions().isEmpty()) {
                problems.accept(
                        ModelFault.RULE_INCOMPLETE.error(Names.of(rule)).about(rule, Literals.RULE__CONDITIONS));
            }
            for (Condition condition : rule.getConditions()) {
                if (!fitsItsSubject(condition)) {
                    problems.accept(ModelFault.CONDITION_SUBJECT
                            .error(
                                    Names.of(rule),
                                    condition.getVariable().getName().replace("_", ""))
                            .about(condition, Literals.CONDITION__ELEMENT));
                }
            }
        }
    }

    private static boolean fitsItsSubject(Condition condition) {
        Element subject = condition.getElement();
        return switch (condition.getVariable()) {
            case DEMAND -> subject == null || subject instanceof Node;
            case HEAD, LEVEL, PRESSURE -> subject instanceof Node;
            case FILL_TIME, DRAIN_TIME -> subject instanceof Node && !(subject instanceof Junction);
            case FLOW, STATUS, SETTING -> subject instanceof Link;
            case TIME, CLOCK_TIME -> subject == null;
        };
    }
}
