package org.karez.reports.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.karez.model.Junction;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.Reservoir;
import org.karez.model.Tank;
import org.karez.reports.Report;
import org.karez.reports.Request;
import org.karez.reports.content.Axis;
import org.karez.reports.content.Block;
import org.karez.reports.content.Chart;
import org.karez.reports.content.Series;
import org.karez.simulation.results.Moment;
import org.karez.simulation.results.RunRecord;
import org.karez.simulation.results.Variable;
import org.karez.simulation.variables.Variables;

/** What the whole system takes in, uses and stores, over time. */
public final class BalanceGraph implements Report {
    @Override
    public List<Block> build(Request request) {
        Flows flows = new Flows(request.run());
        request.run().forEach(flows, request.progress());
        return List.of(flows.chart());
    }

    /** Sums the demands of each reporting time in turn. */
    private static final class Flows implements Consumer<Moment> {
        private final double[] produced;
        private final double[] consumed;
        private final double[] stored;
        private final RunRecord run;
        private int period;

        Flows(RunRecord run) {
            this.run = run;
            produced = new double[run.periodCount()];
            consumed = new double[produced.length];
            stored = new double[produced.length];
        }

        @Override
        public void accept(Moment moment) {
            float[] demands = moment.period().column(Variable.DEMAND);
            for (int i = 0; i < demands.length; i++) {
                Node node = run.results().nodes().get(i);
                if (node instanceof Tank) {
                    stored[period] += demands[i];
                } else if (node instanceof Reservoir || demands[i] < 0) {
                    produced[period] -= demands[i];
                } else {
                    consumed[period] += demands[i];
                }
            }
            period++;
        }

        Chart chart() {
            return BalanceGraph.chart(run, run.hours(), produced, consumed, stored);
        }
    }

    static Chart chart(RunRecord run, double[] hours, double[] produced, double[] consumed, double[] stored) {
        List<Series> lines = new ArrayList<>(List.of(
                Series.line(ReportTexts.get("balance.produced"), hours, produced),
                Series.line(
                        ReportTexts.get(hasLosses(run.network()) ? "balance.consumedAndLost" : "balance.consumed"),
                        hours,
                        consumed)));
        if (run.results().nodes().stream().anyMatch(Tank.class::isInstance)) {
            lines.add(Series.line(ReportTexts.get("balance.stored"), hours, stored));
        }
        return new Chart(
                ReportTexts.get("balance.title"),
                Axis.ofTime(),
                ReportTexts.axis(Variables.FLOW, run.network()),
                lines);
    }

    private static boolean hasLosses(Network network) {
        return Networks.only(Junction.class, network.getNodes()).stream()
                        .anyMatch(junction -> junction.getEmitterCoefficient() > 0)
                || Networks.only(Pipe.class, network.getLinks()).stream()
                        .anyMatch(pipe -> pipe.getLeakArea() > 0 || pipe.getLeakExpansion() > 0);
    }
}
