package org.karez.solver.hydraulics;

import java.util.List;
import org.karez.solver.network.Rule;
import org.karez.solver.network.Status;

/** Evaluates the rules at every rule time step between two hydraulic times, and resolves conflicts by priority. */
final class Rules {
    /** A smaller change of setting is ignored. */
    private static final double SETTING_TOLERANCE = 1e-3;

    private final State state;
    private final TankLevelUpdater tanks;
    private final HydraulicObserver observer;
    private final List<Rule> rules;
    private final Conditions conditions;

    /** For each link, the action that has claimed it in this round and its rule. */
    private final Rule.Action[] claim;

    private final int[] claimant;
    private final int[] claimedLinks;
    private int claimCount;

    /** The rule that last changed a link. */
    int lastToAct;

    Rules(State state, TankLevelUpdater tanks, HydraulicObserver observer) {
        this.state = state;
        this.tanks = tanks;
        this.observer = observer;
        rules = state.network.rules();
        conditions = new Conditions(state);
        int links = rules.isEmpty() ? 0 : state.topology.linkCount;
        claim = new Rule.Action[links];
        claimant = new int[links];
        claimedLinks = new int[links];
    }

    boolean isEmpty() {
        return rules.isEmpty();
    }

    /** Moves the clock and the tanks on by a step, or only as far as the first rule step that changes a link. */
    void advance(long step) {
        long end = state.time + step;
        long ruleStep = state.network.schedule().ruleStep();
        boolean changed = false;
        while (!changed && state.time < end) {
            long seconds = Math.min(ruleStep - state.time % ruleStep, end - state.time);
            tanks.fill(seconds);
            state.time += seconds;
            collectClaims(seconds);
            changed = act(seconds);
        }
    }

    private void collectClaims(long seconds) {
        for (int i = 0; i < rules.size(); i++) {
            Rule rule = rules.get(i);
            List<Rule.Action> actions =
                    conditions.hold(rule.conditions(), seconds) ? rule.thenActions() : rule.elseActions();
            for (int a = 0; a < actions.size(); a++) {
                int link = actions.get(a).link();
                if (claim[link] == null) {
                    claimedLinks[claimCount++] = link;
                } else if (rule.priority() <= rules.get(claimant[link]).priority()) {
                    continue;
                }
                claim[link] = actions.get(a);
                claimant[link] = i;
            }
        }
    }

    /**
     * Takes the winning actions. The observer is told of all of them first, while the conditions still have their
     * values.
     */
    private boolean act(long seconds) {
        boolean changed = false;
        for (int i = claimCount - 1; i >= 0; i--) {
            int link = claimedLinks[i];
            if (changes(claim[link])) {
                List<Rule.Condition> clauses = rules.get(claimant[link]).conditions();
                observer.ruleActed(
                        state.time,
                        claimant[link],
                        link,
                        conditions.hold(clauses, seconds),
                        conditions.read(clauses, seconds));
                lastToAct = claimant[link];
                changed = true;
            } else {
                claim[link] = null;
            }
        }
        while (claimCount > 0) {
            int link = claimedLinks[--claimCount];
            if (claim[link] != null) {
                take(claim[link]);
                claim[link] = null;
            }
        }
        return changed;
    }

    private boolean changes(Rule.Action action) {
        int link = action.link();
        double speed = Double.isNaN(action.setting()) && action.status() == Status.OPEN ? 1 : action.setting();
        if (state.ignoresSpeed(link, speed)) {
            return false;
        }
        return Double.isNaN(action.setting())
                ? action.status() == (state.isClosed(link) ? Status.OPEN : Status.CLOSED)
                : !state.hasSetting(link) || Math.abs(action.setting() - state.setting[link]) > SETTING_TOLERANCE;
    }

    private void take(Rule.Action action) {
        if (Double.isNaN(action.setting())) {
            state.fix(action.link(), action.status());
        } else {
            state.adjust(action.link(), action.setting());
        }
    }
}
