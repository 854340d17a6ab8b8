package org.karez.simulation.summary;

import java.util.List;
import java.util.stream.IntStream;
import org.karez.model.Junction;
import org.karez.model.Link;
import org.karez.model.Node;
import org.karez.model.Pump;
import org.karez.model.Tank;
import org.karez.simulation.HydraulicStep;
import org.karez.simulation.Outcome;
import org.karez.simulation.results.Period;
import org.karez.simulation.results.Variable;
import org.karez.simulation.summary.StepFigures.Figure;

/** Works out the {@link StepFigures} of one step after another. */
public final class StepFiguresBuilder {
    private final List<Node> nodes;
    private final int[] consumers;
    private final int[] pumps;

    /** The elevation of each junction; NaN for a reservoir or a tank. */
    private final double[] ground;

    private final StepFigures figures;

    /** The nodes and the links are in the order of the results. */
    public StepFiguresBuilder(List<Node> nodes, List<Link> links) {
        this.nodes = nodes;
        consumers = Consumers.among(nodes);
        pumps = IntStream.range(0, links.size())
                .filter(link -> links.get(link) instanceof Pump)
                .toArray();
        ground = nodes.stream()
                .mapToDouble(node -> node instanceof Junction junction ? junction.getElevation() : Double.NaN)
                .toArray();
        figures = new StepFigures(nodes.size());
    }

    /** The next call reuses the result. */
    public StepFigures condense(HydraulicStep step) {
        Period values = step.values();
        figures.begin(values.time(), step.seconds(), values.column(Variable.PRESSURE));
        Outcome.FlowBalance flows = step.flows() == null ? flowsAtNodes(values.column(Variable.DEMAND)) : step.flows();
        double outflow = flows.consumers() + flows.emitters() + flows.leakage();
        figures.set(Figure.SUPPLY, flows.inflow());
        figures.set(Figure.RETURNED, flows.outflow() - outflow);
        double unserved = Math.min(demandCutOff(values), flows.consumers());
        figures.set(Figure.CONSUMPTION, flows.consumers() - unserved);
        figures.set(Figure.DEFICIT, flows.deficit() + unserved);
        figures.set(Figure.EMITTERS, flows.emitters());
        figures.set(Figure.LEAKAGE, flows.leakage());
        figures.set(Figure.STORAGE, flows.storage());
        sumPowers(values);
        surveyQuality(values);
        return figures;
    }

    /** The demand of cut-off junctions, which a demand-driven analysis counts as delivered although it cannot be. */
    private double demandCutOff(Period values) {
        float[] demand = values.column(Variable.DEMAND);
        double sum = 0;
        for (int node : consumers) {
            sum += Float.isNaN(figures.pressure(node)) ? Math.max(demand[node], 0) : 0;
        }
        return sum;
    }

    /** The flow balance from node demands alone, in which emitters and leaks count as consumption. */
    private Outcome.FlowBalance flowsAtNodes(float[] demands) {
        double supply = 0;
        double returned = 0;
        double consumption = 0;
        double storage = 0;
        for (int node = 0; node < demands.length; node++) {
            if (nodes.get(node) instanceof Tank) {
                storage += demands[node];
            } else if (demands[node] < 0) {
                supply -= demands[node];
            } else if (nodes.get(node) instanceof Junction) {
                consumption += demands[node];
            } else {
                returned += demands[node];
            }
        }
        return new Outcome.FlowBalance(supply, consumption + returned, consumption, 0, 0, 0, storage);
    }

    private void sumPowers(Period values) {
        float[] demand = values.column(Variable.DEMAND);
        float[] head = values.column(Variable.HEAD);
        double outflow = 0;
        double delivered = 0;
        double available = 0;
        for (int node = 0; node < demand.length; node++) {
            if (demand[node] > 0 && !Double.isNaN(ground[node])) {
                outflow += demand[node];
                delivered += demand[node] * (head[node] - ground[node]);
                available -= demand[node] * ground[node];
            } else if (!Float.isNaN(head[node])) {
                available -= (double) demand[node] * head[node];
            }
        }
        for (int pump : pumps) {
            available -= (double) values.column(Variable.FLOW)[pump] * values.column(Variable.HEAD_LOSS)[pump];
        }
        figures.set(Figure.OUTFLOW, outflow);
        figures.set(Figure.DELIVERED_POWER, delivered);
        figures.set(Figure.AVAILABLE_POWER, available);
    }

    private void surveyQuality(Period values) {
        float[] quality = values.column(Variable.QUALITY);
        int lowest = -1;
        int highest = -1;
        int count = 0;
        double sum = 0;
        for (int node : consumers) {
            if (!Float.isNaN(figures.pressure(node))) {
                lowest = count == 0 || quality[node] < quality[lowest] ? node : lowest;
                highest = count++ == 0 || quality[node] > quality[highest] ? node : highest;
                sum += quality[node];
            }
        }
        figures.set(Figure.MINIMUM_QUALITY, count == 0 ? Double.NaN : quality[lowest]);
        figures.set(Figure.MEAN_QUALITY, sum / count);
        figures.set(Figure.MAXIMUM_QUALITY, count == 0 ? Double.NaN : quality[highest]);
        figures.set(Figure.MINIMUM_QUALITY_NODE, lowest);
        figures.set(Figure.MAXIMUM_QUALITY_NODE, highest);
    }
}
