package org.karez.simulation.summary;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.karez.model.Node;
import org.karez.model.Tank;
import org.karez.model.units.Quantity;
import org.karez.simulation.NetworkState;
import org.karez.simulation.RunListener;
import org.karez.simulation.Simulation;

/** Watches every hydraulic time from the start of reporting. A junction does not count while it is cut off. */
public final class Summary implements RunListener {
    private final Simulation simulation;
    private final Span pressure = new Span();
    private final Span servicePressure = new Span();
    private final Span finalQuality = new Span();
    private final Map<Tank, Span> levels = new LinkedHashMap<>();
    private final Map<Tank, Double> finalLevels = new LinkedHashMap<>();
    private final BitSet cutOff = new BitSet();

    public Summary(Simulation simulation) {
        this.simulation = simulation;
    }

    @Override
    public void state(NetworkState state) {
        Simulation.Times times = simulation.times();
        long time = state.time();
        if (time < times.reportStart() || time > times.duration()) {
            return;
        }
        List<Node> nodes = simulation.nodes();
        double pressureScale = simulation.units().scale(Quantity.PRESSURE);
        for (int node = 0; node < simulation.junctionCount(); node++) {
            if (state.isCutOff(node)) {
                cutOff.set(node);
                continue;
            }
            double value = (state.head(node) - simulation.elevation(node)) * pressureScale;
            pressure.add(value, nodes.get(node), time);
            if (state.demand(node) > 0) {
                servicePressure.add(value, nodes.get(node), time);
            }
            if (time == times.duration()) {
                finalQuality.add(state.quality(node), nodes.get(node), time);
            }
        }
        for (int node = simulation.junctionCount(); node < nodes.size(); node++) {
            if (nodes.get(node) instanceof Tank tank) {
                double level = simulation.level(state, node);
                levels.computeIfAbsent(tank, absent -> new Span()).add(level, tank, time);
                finalLevels.put(tank, level);
            }
        }
    }

    /** At all junctions. */
    public Span pressure() {
        return pressure;
    }

    /** At junctions while water is drawn from them. */
    public Span servicePressure() {
        return servicePressure;
    }

    /** At junctions at the end of the run, when the initial values matter least. */
    public Span finalQuality() {
        return finalQuality;
    }

    public Map<Tank, Span> levels() {
        return levels;
    }

    public double finalLevel(Tank tank) {
        return finalLevels.get(tank);
    }

    /** The junctions that were cut off at any time. */
    public List<Node> cutOff() {
        return cutOff.stream().mapToObj(simulation.nodes()::get).toList();
    }
}
