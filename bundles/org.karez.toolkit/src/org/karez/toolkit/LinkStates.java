package org.karez.toolkit;

import java.util.HashMap;
import java.util.Map;
import org.karez.model.Link;
import org.karez.model.Pump;
import org.karez.model.Valve;
import org.karez.model.units.Units;
import org.karez.simulation.CurrentValues;
import org.karez.simulation.LinkStatus;

/**
 * The present statuses and settings of links. As in EPANET, those that a program sets while no run is under way can be
 * read back, and the next run starts from the initial values instead.
 */
final class LinkStates {
    /** The setting is in the solver's units, and NaN for a valve that is fixed open or closed. */
    private record State(LinkStatus status, double setting) {}

    private final OpenModel model;
    private final Map<Link, State> given = new HashMap<>();

    LinkStates(OpenModel model) {
        this.model = model;
    }

    /** The status that a program has set, or else the run's, or closed before any run. */
    LinkStatus status(int index) {
        State state = given.isEmpty() ? null : given.get(model.links.at(index));
        CurrentValues gauges = model.solverState.gauges;
        return state != null ? state.status() : gauges == null ? LinkStatus.CLOSED : gauges.status(index - 1);
    }

    /** The setting that a program has set, or else the run's, or zero before any run. It is in the model's units. */
    double setting(int index) {
        Link link = model.links.at(index);
        State state = given.get(link);
        CurrentValues gauges = model.solverState.gauges;
        return state != null ? state.setting() * scale(link) : gauges == null ? 0 : gauges.setting(index - 1);
    }

    void setOpen(int index, boolean open) {
        Link link = model.links.at(index);
        double setting = link instanceof Pump ? (open ? 1 : 0) : Double.NaN;
        given.put(link, new State(open ? LinkStatus.OPEN : LinkStatus.CLOSED, setting));
    }

    void setSetting(int index, double setting) {
        Link link = model.links.at(index);
        LinkStatus status = status(index);
        if (LinkKinds.of(link) == EN.FCV) {
            status = LinkStatus.ACTIVE;
        } else if (link instanceof Valve) {
            status = status.isClosed() && Double.isNaN(setting(index)) ? LinkStatus.OPEN : status;
        } else if (status.isClosed() != (setting == 0)) {
            status = setting == 0 ? LinkStatus.CLOSED : LinkStatus.OPEN;
        }
        given.put(link, new State(status, setting / scale(link)));
    }

    void clear() {
        given.clear();
    }

    private double scale(Link link) {
        return Units.of(model.network).scale(Units.ofSetting(link));
    }
}
