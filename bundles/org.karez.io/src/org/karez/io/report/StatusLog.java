package org.karez.io.report;

import static org.karez.model.text.Numbers.fixed;

import org.karez.model.LevelControl;
import org.karez.model.Link;
import org.karez.model.Node;
import org.karez.model.text.Numbers;
import org.karez.model.units.Quantity;
import org.karez.simulation.LinkStatus;
import org.karez.simulation.NetworkState;
import org.karez.simulation.RunEvent;
import org.karez.simulation.Simulation;
import org.karez.simulation.StorageTrend;

/** The part of the report that tells what changed, step by step. */
final class StatusLog {

    private final PageWriter pages;
    private final Simulation simulation;
    private final LinkStatus[] statuses;
    private final StorageTrend[] trends;

    StatusLog(PageWriter pages, Simulation simulation) {
        this.pages = pages;
        this.simulation = simulation;
        statuses = new LinkStatus[simulation.links().size()];
        trends = new StorageTrend[simulation.nodes().size()];
        for (int link = 0; link < statuses.length; link++) {
            statuses[link] = simulation.initialStatus(link);
        }
        pages.blank();
        pages.text("log.title");
        pages.rule('-', 71);
    }

    void event(RunEvent event) {
        switch (event) {
            case RunEvent.ControlActed acted -> control(acted);
            case RunEvent.RuleActed acted ->
                entry(
                        acted.time(),
                        "rule",
                        Terms.name(acted.link()),
                        acted.rule().getId());
            case RunEvent.PressureControlActed acted -> {
                // EPANET's report shows this only among the trials, as a status change.
            }
            case RunEvent.Solved solved -> solved(solved);
            case RunEvent.Balancing balancing -> {
                entry(balancing.time(), "balancing");
                pages.blank();
            }
            case RunEvent.Trial trial ->
                detail("trial", PageWriter.right(Integer.toString(trial.number()), 2), fixed(trial.flowChange(), 6));
            case RunEvent.Converged converged -> {
                String kind = PageWriter.TEXTS.get(converged.changeAt() instanceof Link ? "link" : "node");
                detail(
                        "largestChange",
                        fixed(converged.largestChange(), 4),
                        kind,
                        converged.changeAt().getId());
                detail(
                        "headError",
                        fixed(converged.headError(), 4),
                        converged.errorAt().getId());
                pages.blank();
            }
            case RunEvent.Switched switched -> switched(switched);
            case RunEvent.ValveReleased released ->
                entry(released.time(), "released", released.valve().getId());
        }
    }

    private void control(RunEvent.ControlActed acted) {
        String link = Terms.name(acted.control().getAction().getLink());
        if (acted.control() instanceof LevelControl level) {
            entry(
                    acted.time(),
                    "levelControl",
                    link,
                    Terms.kind(level.getNode()),
                    level.getNode().getId());
        } else {
            entry(acted.time(), "timeControl", link);
        }
    }

    private void solved(RunEvent.Solved solved) {
        entry(
                solved.time(),
                solved.balanced() ? "balanced" : "unbalanced",
                solved.trials(),
                fixed(solved.flowChange(), 6));
        if (solved.deficientJunctions() > 0) {
            String key = solved.deficientJunctions() == 1 ? "deficientOne" : "deficient";
            detail(key, solved.deficientJunctions(), fixed(100 * solved.deficitShare(), 2));
        }
    }

    private void switched(RunEvent.Switched switched) {
        String link = Terms.name(switched.link());
        if (switched.before() == switched.after()) {
            detail("setting", link, fixed(switched.setting(), 2));
        } else if (switched.before().plain() != switched.after().plain()) {
            detail(
                    "switched",
                    link,
                    Terms.of(switched.before().plain()),
                    Terms.of(switched.after().plain()));
        }
    }

    void state(NetworkState state) {
        for (int node = simulation.junctionCount(); node < trends.length; node++) {
            storage(state, node);
        }
        for (int link = 0; link < statuses.length; link++) {
            LinkStatus status = state.status(link);
            if (status != statuses[link]) {
                String name = Terms.name(simulation.links().get(link));
                entry(
                        state.time(),
                        state.time() == 0 ? "link" : "linkChanged",
                        name,
                        Terms.of(status),
                        Terms.of(statuses[link]));
                statuses[link] = status;
            }
        }
        pages.blank();
    }

    private void storage(NetworkState state, int index) {
        Node node = simulation.nodes().get(index);
        double level = simulation.level(state, index);
        boolean stores = simulation.surface(index) > 0;
        StorageTrend trend = StorageTrend.of(simulation, state, index);
        if (trend != trends[index]) {
            trends[index] = trend;
            entry(
                    state.time(),
                    stores ? "tank" : "reservoir",
                    node.getId(),
                    PageWriter.TEXTS.get("trend." + trend.name()),
                    fixed(Math.max(level, 0), 2),
                    simulation.units().symbol(Quantity.LENGTH));
        }
    }

    private void entry(long time, String key, Object... arguments) {
        pages.line(PageWriter.right(Numbers.clock(time), 10) + ": " + PageWriter.TEXTS.get("log." + key, arguments));
    }

    private void detail(String key, Object... arguments) {
        pages.line(" ".repeat(12) + PageWriter.TEXTS.get("log." + key, arguments));
    }
}
