package org.karez.reports.builtin;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntToDoubleFunction;
import org.karez.model.problem.Problem;
import org.karez.simulation.Batch;
import org.karez.simulation.Simulation;
import org.karez.simulation.Variant;
import org.karez.simulation.Variation;
import org.karez.simulation.results.Period;
import org.karez.simulation.results.RunRecord;
import org.karez.simulation.results.Variable;

/** What a zone's balance needs of one hydraulic solution. Nodes and links are indexed as in results. */
record ZoneSolution(
        long time,
        IntToDoubleFunction flow,
        IntToDoubleFunction outflow,
        IntToDoubleFunction delivered,
        IntToDoubleFunction pressure) {
    /**
     * Solves a run's hydraulics again, as a run keeps flows only for its reporting times. Returns false if that is not
     * possible.
     */
    static boolean ofEachStep(RunRecord run, Consumer<ZoneSolution> reader, DoubleConsumer progress) {
        if (!run.hasAllSteps()) {
            return false;
        }
        double duration = (double) Math.max(run.network().getTimes().getDuration(), 1);
        AtomicBoolean finished = new AtomicBoolean(true);
        new Batch(new Simulation(run.network()))
                .runAlone(
                        new Variation() {
                            @Override
                            public void prepare(Variant variant) {}

                            @Override
                            public Next solved(Variant variant) {
                                progress.accept(Math.min((double) variant.time() / duration, 1));
                                reader.accept(new ZoneSolution(
                                        variant.time(),
                                        variant::flow,
                                        variant::outflow,
                                        variant::delivered,
                                        node -> variant.isCutOff(node) ? Double.NaN : variant.pressure(node)));
                                return Next.LATER;
                            }

                            @Override
                            public void failed(Problem problem) {
                                finished.set(false);
                            }
                        },
                        () -> false);
        return finished.get();
    }

    /** At the reporting times, where leakage cannot be told from demand. */
    static void ofEachPeriod(RunRecord run, Consumer<ZoneSolution> reader, DoubleConsumer progress) {
        run.forEach(
                moment -> {
                    Period period = moment.period();
                    IntToDoubleFunction outflow = node -> period.column(Variable.DEMAND)[node];
                    reader.accept(new ZoneSolution(
                            period.time(),
                            link -> period.column(Variable.FLOW)[link],
                            outflow,
                            outflow,
                            node -> period.column(Variable.PRESSURE)[node]));
                },
                progress);
    }
}
