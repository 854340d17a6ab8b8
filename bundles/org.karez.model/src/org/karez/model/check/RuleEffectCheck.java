package org.karez.model.check;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.karez.model.Condition;
import org.karez.model.Link;
import org.karez.model.LinkAction;
import org.karez.model.LinkState;
import org.karez.model.Network;
import org.karez.model.Pump;
import org.karez.model.Rule;
import org.karez.model.RuleVariable;
import org.karez.model.Tank;
import org.karez.model.Valve;
import org.karez.model.problem.Problem;
import org.karez.model.text.Names;

/** Each rule can be true, each of its actions can act, and nothing undoes them. */
final class RuleEffectCheck implements Check {
    @Override
    public boolean onlyWarns() {
        return true;
    }

    @Override
    public void inspect(Network network, Consumer<Problem> problems) {
        Set<Link> overridden = new HashSet<>();
        for (Rule rule : network.getRules()) {
            if (rule.isEnabled()) {
                inspectConditions(rule, problems);
                inspectActions(rule, rule.getThenActions(), overridden, problems);
                inspectActions(rule, rule.getElseActions(), overridden, problems);
            }
        }
    }

    /** A rule can act on a link only once, and its first action takes it. */
    private static void inspectActions(
            Rule rule, List<LinkAction> actions, Set<Link> overridden, Consumer<Problem> problems) {
        Map<Link, LinkAction> first = new HashMap<>();
        for (LinkAction action : actions) {
            Link link = action.getLink();
            LinkAction earlier = link == null ? null : first.putIfAbsent(link, action);
            if (earlier != null && !hasSameEffect(earlier, action)) {
                problems.accept(ModelFault.SECOND_ACTION
                        .warning(Names.of(rule), Names.of(link))
                        .about(action));
            } else if (link != null && !action.isSetSetting() && action.getState() == LinkState.ACTIVE) {
                problems.accept(ModelFault.ACTIVE_IN_RULE
                        .warning(Names.of(rule), Names.of(link))
                        .about(action));
            } else if (link instanceof Pump pump && pump.getSpeedPattern() != null && overridden.add(pump)) {
                problems.accept(ModelFault.PATTERN_OVERRIDES_RULE
                        .warning(
                                Names.of(rule),
                                Names.of(pump),
                                pump.getSpeedPattern().getId())
                        .about(action));
            }
        }
    }

    /** A speed opens or closes a pump too, and opening one gives it a speed of 1. */
    private static boolean hasSameEffect(LinkAction first, LinkAction second) {
        if (first.isSetSetting() == second.isSetSetting()) {
            return first.isSetSetting()
                    ? first.getSetting() == second.getSetting()
                    : first.getState() == second.getState();
        }
        return !(first.getLink() instanceof Valve)
                && ControlEffectCheck.closes(first) == ControlEffectCheck.closes(second)
                && (!second.isSetSetting() || second.getSetting() == 0 || second.getSetting() == 1);
    }

    /** Only the conditions that must hold count, and not those that have an alternative. */
    private static void inspectConditions(Rule rule, Consumer<Problem> problems) {
        List<Condition> all = rule.getConditions();
        Map<List<Object>, double[]> ranges = new HashMap<>();
        for (int i = 0; i < all.size(); i++) {
            Condition condition = all.get(i);
            if (condition.isAlternative()
                    || (i + 1 < all.size() && all.get(i + 1).isAlternative())) {
                continue;
            }
            double[] range = ranges.computeIfAbsent(
                    Arrays.asList(condition.getElement(), condition.getVariable()), absent -> possible(condition));
            switch (condition.getRelation()) {
                case ABOVE, AT_LEAST -> range[0] = Math.max(range[0], condition.getValue());
                case BELOW, AT_MOST -> range[1] = Math.min(range[1], condition.getValue());
                case EQUAL, NOT_EQUAL -> {}
            }
            if (range[0] > range[1] && condition.getVariable() != RuleVariable.STATUS) {
                String variable = condition.getVariable().getName().replace("_", "");
                problems.accept(ModelFault.RULE_NEVER_TRUE
                        .warning(Names.of(rule), variable)
                        .about(condition));
                return;
            }
        }
    }

    /** The lowest and the highest value that what a condition looks at can have. */
    private static double[] possible(Condition condition) {
        if (condition.getVariable() == RuleVariable.LEVEL
                && condition.getElement() instanceof Tank tank
                && tank.getDiameter() > 0) {
            return new double[] {tank.getMinimumLevel(), tank.getMaximumLevel()};
        }
        return switch (condition.getVariable()) {
            case CLOCK_TIME -> new double[] {0, 24};
            // A rule sees the size of a flow, and not its sign.
            case FLOW -> new double[] {0, Double.POSITIVE_INFINITY};
            default -> new double[] {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY};
        };
    }
}
