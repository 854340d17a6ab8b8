package org.karez.simulation;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.karez.simulation.results.Period;
import org.karez.simulation.variables.Recording;

/** Several listeners as one. */
record CompositeListener(List<RunListener> listeners) implements RunListener {
    @Override
    public Detail detail() {
        return listeners.stream()
                .map(RunListener::detail)
                .max(Comparator.naturalOrder())
                .orElse(Detail.NO_EVENTS);
    }

    @Override
    public boolean wantsPeriods() {
        return listeners.stream().anyMatch(RunListener::wantsPeriods);
    }

    @Override
    public boolean wantsEveryPeriod() {
        return listeners.stream().filter(RunListener::wantsPeriods).allMatch(RunListener::wantsEveryPeriod);
    }

    @Override
    public void event(RunEvent event) {
        listeners.forEach(listener -> listener.event(event));
    }

    @Override
    public void state(NetworkState state) {
        listeners.forEach(listener -> listener.state(state));
    }

    @Override
    public void warnings(List<RunWarning> warnings) {
        listeners.forEach(listener -> listener.warnings(warnings));
    }

    @Override
    public void period(Period period) {
        listeners.stream().filter(RunListener::wantsPeriods).forEach(listener -> listener.period(period));
    }

    @Override
    public Recording recording() {
        return listeners.stream()
                .map(RunListener::recording)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    @Override
    public boolean wantsSteps() {
        return listeners.stream().anyMatch(RunListener::wantsSteps);
    }

    @Override
    public void step(HydraulicStep step) {
        listeners.forEach(listener -> listener.step(step));
    }
}
