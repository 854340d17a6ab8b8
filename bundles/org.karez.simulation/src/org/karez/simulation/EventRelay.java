package org.karez.simulation;

import java.util.List;
import org.karez.model.LevelControl;
import org.karez.model.Link;
import org.karez.model.units.Quantity;
import org.karez.model.units.Units;
import org.karez.simulation.compile.CompiledNetwork;
import org.karez.solver.hydraulics.Balance;
import org.karez.solver.hydraulics.ConditionValue;
import org.karez.solver.hydraulics.HydraulicObserver;
import org.karez.solver.network.Status;

/** Tells a listener what the solver does, in the model's terms. */
final class EventRelay implements HydraulicObserver {
    private final CompiledNetwork compiled;
    private final Units units;
    private final RunListener listener;
    private final RuleOverrideMonitor overrides;
    private final boolean events;
    private final boolean trials;

    EventRelay(CompiledNetwork compiled, RunListener listener, RuleOverrideMonitor overrides) {
        this.overrides = overrides;
        this.compiled = compiled;
        this.listener = listener;
        units = compiled.units();
        events = listener.detail() != RunListener.Detail.NO_EVENTS;
        trials = listener.detail() == RunListener.Detail.TRIALS;
    }

    void solved(long time, Balance balance) {
        if (events) {
            listener.event(new RunEvent.Solved(
                    time,
                    balance.verdict() != Balance.Verdict.UNBALANCED,
                    balance.trials(),
                    balance.flowChange(),
                    balance.deficientJunctions(),
                    balance.deficitShare()));
        }
    }

    @Override
    public void controlActed(long time, int control) {
        overrides.controlActed(time, compiled.controls().get(control), compiled.calendar());
        if (events) {
            listener.event(new RunEvent.ControlActed(time, compiled.controls().get(control)));
        }
    }

    @Override
    public void pressureControlActed(long time, int control, double head) {
        overrides.controlActed(time, compiled.controls().get(control), compiled.calendar());
        if (events && compiled.controls().get(control) instanceof LevelControl level) {
            double elevation =
                    compiled.hydraulics().elevation()[compiled.numbering().of(level.getNode())];
            listener.event(new RunEvent.PressureControlActed(
                    time, level, (head - elevation) * units.scale(Quantity.PRESSURE)));
        }
    }

    @Override
    public void ruleActed(long time, int rule, int link, boolean held, List<ConditionValue> readings) {
        overrides.ruleActed(time, compiled.rules().get(rule), link(link));
        if (events) {
            List<RunEvent.Finding> findings = readings.stream()
                    .map(each -> new RunEvent.Finding(each.value(), each.holds()))
                    .toList();
            listener.event(new RunEvent.RuleActed(time, compiled.rules().get(rule), link(link), held, findings));
        }
    }

    @Override
    public boolean followsTrials() {
        return trials;
    }

    @Override
    public void balancing(long time) {
        if (trials) {
            listener.event(new RunEvent.Balancing(time));
        }
    }

    @Override
    public void tried(int trial, double flowChange) {
        if (trials) {
            listener.event(new RunEvent.Trial(trial, flowChange));
        }
    }

    @Override
    public void converged(double largestChange, int changeLink, int changeNode, double headError, int errorLink) {
        if (trials && !compiled.numbering().links().isEmpty()) {
            listener.event(new RunEvent.Converged(
                    largestChange * units.scale(Quantity.FLOW),
                    changeLink < 0 ? compiled.numbering().nodes().get(changeNode) : link(changeLink),
                    headError * units.scale(Quantity.LENGTH),
                    link(errorLink)));
        }
    }

    @Override
    public void switched(int link, Status before, Status after, double setting) {
        if (trials) {
            listener.event(new RunEvent.Switched(
                    link(link),
                    LinkStatus.at(before.ordinal()),
                    LinkStatus.at(after.ordinal()),
                    setting * units.scale(Units.ofSetting(link(link)))));
        }
    }

    @Override
    public void valveReleased(long time, int link) {
        if (trials) {
            listener.event(new RunEvent.ValveReleased(time, link(link)));
        }
    }

    private Link link(int number) {
        return compiled.numbering().links().get(number);
    }
}
