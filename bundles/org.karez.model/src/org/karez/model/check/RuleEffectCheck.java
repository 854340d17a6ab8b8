package org.karez.model.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.karez.model.Condition;
import org.karez.model.Link;
import org.karez.model.LinkAction;
import org.karez.model.LinkState;
import org.karez.model.Network;
import org.karez.model.Pump;
import org.karez.model.Relation;
import org.karez.model.Rule;
import org.karez.model.RuleVariable;
import org.karez.model.Tank;
import org.karez.model.Valve;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemSink;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;

/** Each rule can be true, each of its actions can act, and nothing undoes them. */
public final class RuleEffectCheck implements Check {
    /**
     * The maximum number of rules compared for each link. It keeps the check fast for schedules of thousands of rules.
     */
    private static final int MOST_RIVALS = 200;

    @Override
    public boolean onlyWarns() {
        return true;
    }

    @Override
    public void inspect(Network network, ProblemSink problems) {
        Set<Link> overridden = new HashSet<>();
        for (Rule rule : network.getRules()) {
            if (rule.isEnabled()) {
                inspectConditions(rule, problems);
                inspectAlternatives(rule, problems);
                inspectActions(rule, rule.getThenActions(), overridden, problems);
                inspectActions(rule, rule.getElseActions(), overridden, problems);
            }
        }
        inspectPriorities(network, problems);
    }

    /** A rule can act on a link only once, and the first of its actions on that link wins. */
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
                ModelFault fault = switch (condition.getVariable()) {
                    case CLOCK_TIME -> ModelFault.RULE_SPANS_MIDNIGHT;
                    case LEVEL, HEAD ->
                        condition.getElement() instanceof Tank
                                ? ModelFault.RULE_BEYOND_TANK
                                : ModelFault.RULE_NEVER_TRUE;
                    default -> ModelFault.RULE_NEVER_TRUE;
                };
                problems.accept(fault.warning(Names.of(rule), variable).about(condition));
                return;
            }
        }
    }

    /** The minimum and the maximum value that a condition's variable can have. */
    private static double[] possible(Condition condition) {
        boolean isHead = condition.getVariable() == RuleVariable.HEAD;
        if ((isHead || condition.getVariable() == RuleVariable.LEVEL)
                && condition.getElement() instanceof Tank tank
                && tank.getDiameter() > 0) {
            double bottom = isHead ? tank.getElevation() : 0;
            return new double[] {
                Numbers.rounded(bottom + tank.getMinimumLevel(), 12),
                Numbers.rounded(bottom + tank.getMaximumLevel(), 12)
            };
        }
        return switch (condition.getVariable()) {
            case CLOCK_TIME -> new double[] {0, 24};
            // A rule tests the absolute value of a flow.
            case FLOW -> new double[] {0, Double.POSITIVE_INFINITY};
            default -> new double[] {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY};
        };
    }

    private static boolean isLowerLimit(Condition condition) {
        return condition.getRelation() == Relation.ABOVE || condition.getRelation() == Relation.AT_LEAST;
    }

    private static boolean isUpperLimit(Condition condition) {
        return condition.getRelation() == Relation.BELOW || condition.getRelation() == Relation.AT_MOST;
    }

    private static boolean watchTheSame(Condition one, Condition other) {
        return one.getVariable() == other.getVariable() && Objects.equals(one.getElement(), other.getElement());
    }

    /** Finds two limits joined with OR that overlap, so that they are always true. */
    private static void inspectAlternatives(Rule rule, Consumer<Problem> problems) {
        List<Condition> all = rule.getConditions();
        for (int i = 1; i < all.size(); i++) {
            Condition lower = all.get(isLowerLimit(all.get(i)) ? i : i - 1);
            Condition upper = all.get(isLowerLimit(all.get(i)) ? i - 1 : i);
            if (all.get(i).isAlternative()
                    && watchTheSame(lower, upper)
                    && isLowerLimit(lower)
                    && isUpperLimit(upper)
                    && lower.getValue() < upper.getValue()) {
                problems.accept(ModelFault.RULE_ALWAYS_TRUE
                        .warning(Names.of(rule), lower.getVariable().getName().replace("_", ""))
                        .about(all.get(i)));
            }
        }
    }

    /** Finds a rule that never acts, because one of higher priority holds whenever it does and does the opposite. */
    private static void inspectPriorities(Network network, Consumer<Problem> problems) {
        Map<Link, List<LinkAction>> stronger = new HashMap<>();
        List<Rule> ranked = network.getRules().stream()
                .filter(rule ->
                        rule.isEnabled() && rule.getConditions().stream().noneMatch(Condition::isAlternative))
                .sorted(Comparator.comparingDouble(rule -> -rule.getPriority()))
                .toList();
        for (Rule rule : ranked) {
            for (LinkAction action : rule.getThenActions()) {
                List<LinkAction> rivals = stronger.computeIfAbsent(action.getLink(), absent -> new ArrayList<>());
                rivals.stream()
                        .filter(rival -> ControlEffectCheck.closes(rival) != ControlEffectCheck.closes(action))
                        .map(rival -> (Rule) rival.eContainer())
                        .filter(rival -> !rival.equals(rule) && action.getLink() != null && implies(rule, rival))
                        .findFirst()
                        .ifPresent(rival -> problems.accept(ModelFault.RULE_OUTRANKED
                                .warning(Names.of(rule), Names.of(action.getLink()), Names.of(rival))
                                .about(action)));
                if (rivals.size() < MOST_RIVALS) {
                    rivals.add(action);
                }
            }
        }
    }

    private static boolean implies(Rule rule, Rule other) {
        return !other.getConditions().isEmpty()
                && other.getConditions().stream()
                        .allMatch(needed -> rule.getConditions().stream()
                                .anyMatch(given -> watchTheSame(given, needed)
                                        && ((isLowerLimit(given)
                                                        && isLowerLimit(needed)
                                                        && given.getValue() > needed.getValue())
                                                || (isUpperLimit(given)
                                                        && isUpperLimit(needed)
                                                        && given.getValue() < needed.getValue())
                                                || (given.getRelation() == needed.getRelation()
                                                        && given.getValue() == needed.getValue()
                                                        && given.getState() == needed.getState()))));
    }
}
