package org.karez.solver.hydraulics;

import java.util.List;
import org.karez.solver.network.Topology;

/** The hydraulic laws that plug-in components supply for one run. */
public record Devices(List<Passage> passages, List<Outlet> outlets) {
    public static final Devices NONE = new Devices(List.of(), List.of());

    /** A law's value, and its derivative. */
    public record Slope(double value, double gradient) {}

    /** A head loss law that replaces a valve's built-in one. */
    public interface Passage {
        int link();

        Slope headLoss(double flow);

        boolean isOpen(boolean wasOpen, double flow, double headDrop);
    }

    /** An outflow at a junction that does not fall as the pressure rises. */
    public interface Outlet {
        int junction();

        Slope outflow(double pressure);

        /** Whether it has changed its law, now that the network has balanced. */
        boolean switches(double pressure);
    }

    /** The replacement law of each valve, or null where it has none. */
    Passage[] byValve(Topology topology) {
        Passage[] byValve = new Passage[topology.linkCount - topology.firstValve];
        passages.forEach(passage -> byValve[passage.link() - topology.firstValve] = passage);
        return byValve;
    }
}
