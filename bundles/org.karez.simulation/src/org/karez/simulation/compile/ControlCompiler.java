package org.karez.simulation.compile;

import org.karez.model.Condition;
import org.karez.model.LevelControl;
import org.karez.model.LinkAction;
import org.karez.model.LinkState;
import org.karez.model.Links;
import org.karez.model.Pipe;
import org.karez.model.Pump;
import org.karez.model.RuleVariable;
import org.karez.model.SimpleControl;
import org.karez.model.TimeControl;
import org.karez.model.Valve;
import org.karez.model.units.Units;
import org.karez.solver.network.Control;
import org.karez.solver.network.Rule;
import org.karez.solver.network.RunTimes;
import org.karez.solver.network.Status;

/** Compiles simple controls and rules. */
final class ControlCompiler {
    private final CompileContext context;

    ControlCompiler(CompileContext context) {
        this.context = context;
    }

    Control control(SimpleControl control) {
        LinkAction action = control.getAction();
        Status status = status(action);
        double setting = setting(action);
        if (Links.reactivates(action)) {
            setting = context.convert(((Valve) action.getLink()).getSetting(), Units.ofSetting(action.getLink()));
        } else if (!action.isSetSetting()) {
            status = status == Status.CLOSED ? status : Status.OPEN;
            setting = action.getLink() instanceof Pump ? (status == Status.OPEN ? 1 : 0) : setting;
        }
        return new Control(trigger(control), context.numbering.of(action.getLink()), status, setting);
    }

    private Control.Trigger trigger(SimpleControl control) {
        if (control instanceof TimeControl timer) {
            // Truncated, not rounded, as in EPANET: for some times the control acts a second early.
            long seconds = (long) (3600 * timer.getHours());
            return new Control.Timer(timer.isDaily() ? seconds % RunTimes.DAY : seconds, timer.isDaily());
        }
        LevelControl level = (LevelControl) control;

        double head = context.elevation(level.getNode()) + context.convert(level.getThreshold(), Units.of(level));
        return new Control.Level(context.numbering.of(level.getNode()), level.isAbove(), head);
    }

    /** A setting makes a valve active, and opens or (if zero) closes a pipe or a pump. */
    private static Status status(LinkAction action) {
        if (!action.isSetSetting()) {
            return status(action.getState());
        }
        if (action.getLink() instanceof Valve) {
            return Status.ACTIVE;
        }
        return action.getSetting() == 0 ? Status.CLOSED : Status.OPEN;
    }

    private static Status status(LinkState state) {
        return Status.valueOf(state.name());
    }

    private double setting(LinkAction action) {
        return action.isSetSetting() && !(action.getLink() instanceof Pipe)
                ? context.convert(action.getSetting(), Units.ofSetting(action.getLink()))
                : Double.NaN;
    }

    Rule rule(org.karez.model.Rule rule) {
        return new Rule(
                rule.getConditions().stream().map(this::condition).toList(),
                rule.getThenActions().stream().map(this::action).toList(),
                rule.getElseActions().stream().map(this::action).toList(),
                rule.getPriority());
    }

    private Rule.Action action(LinkAction action) {
        return new Rule.Action(context.numbering.of(action.getLink()), status(action), setting(action));
    }

    private Rule.Condition condition(Condition condition) {
        boolean ofSystem = condition.getElement() == null;
        RuleVariable typed = condition.getVariable();
        Rule.Variable variable = switch (typed) {
            case DEMAND -> ofSystem ? Rule.Variable.SYSTEM_DEMAND : Rule.Variable.DEMAND;
            case LEVEL -> Rule.Variable.PRESSURE;
            default -> Rule.Variable.valueOf(typed.name());
        };
        double value = switch (typed) {
            case FILL_TIME, DRAIN_TIME, TIME, CLOCK_TIME -> condition.getValue() * 3600;
            default -> condition.getValue();
        };
        return new Rule.Condition(
                condition.isAlternative(),
                variable,
                ofSystem ? -1 : context.numbering.of(condition.getElement()),
                Rule.Relation.valueOf(condition.getRelation().name()),
                value,
                context.units.scale(Units.of(condition)),
                status(condition.getState()));
    }
}
