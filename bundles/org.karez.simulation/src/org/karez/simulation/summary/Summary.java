package org.karez.simulation.summary;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.karez.model.Junction;
import org.karez.model.Node;
import org.karez.model.Tank;
import org.karez.model.units.Quantity;
import org.karez.model.units.Units;
import org.karez.simulation.HydraulicStep;
import org.karez.simulation.RunListener;
import org.karez.simulation.Simulation;
import org.karez.simulation.results.RunRecord;
import org.karez.simulation.summary.StepFigures.Figure;

/**
 * The key figures of a run, from all of its hydraulic steps. Every report and view takes them from here. A junction
 * does not count while it is cut off.
 */
public final class Summary implements Consumer<StepFigures> {
    private final List<Node> nodes;
    private final double levelPerPressure;
    private final BitSet consumers = new BitSet();
    private final Extremes pressure = new Extremes();
    private final Extremes servicePressure = new Extremes();
    private final Map<Tank, Extremes> levels = new LinkedHashMap<>();
    private final Map<Tank, Double> finalLevels = new LinkedHashMap<>();
    private final Map<Figure, TimeMean> means = new EnumMap<>(Figure.class);
    private final BitSet cutOff = new BitSet();
    private Extremes finalQuality = new Extremes();
    private double finalMeanQuality = Double.NaN;
    private double peakConsumption = Double.NaN;
    private int steps;
    private long end;

    /** The nodes are in the order of the results. */
    public Summary(List<Node> nodes, Units units) {
        this.nodes = nodes;
        levelPerPressure = units.scale(Quantity.LENGTH) / units.scale(Quantity.PRESSURE);
        IntStream.of(Consumers.among(nodes)).forEach(consumers::set);
        Stream.of(Figure.values()).forEach(figure -> means.put(figure, new TimeMean()));
    }

    /** Summarises a finished run. Progress is the fraction done. */
    public static Summary of(RunRecord run, DoubleConsumer progress) {
        Summary summary = new Summary(run.results().nodes(), Units.of(run.network()));
        run.forEachStep(summary, progress);
        return summary;
    }

    /** A listener that fills this summary, for a run that is not recorded. */
    public RunListener listener(Simulation simulation) {
        StepFiguresBuilder condenser = new StepFiguresBuilder(nodes, simulation.links());
        return new RunListener() {
            @Override
            public boolean wantsSteps() {
                return true;
            }

            @Override
            public void step(HydraulicStep step) {
                accept(condenser.condense(step));
            }
        };
    }

    @Override
    public void accept(StepFigures step) {
        end = step.time();
        for (int index = 0; index < nodes.size(); index++) {
            Node node = nodes.get(index);
            float value = step.pressure(index);
            if (Float.isNaN(value)) {
                cutOff.set(index);
            } else if (node instanceof Junction) {
                pressure.add(value, node, end);
                if (consumers.get(index)) {
                    servicePressure.add(value, node, end);
                }
            } else if (node instanceof Tank tank) {
                levels.computeIfAbsent(tank, absent -> new Extremes()).add(level(step, index), tank, end);
                finalLevels.put(tank, level(step, index));
            }
        }
        means.forEach((figure, mean) -> mean.add(step.get(figure), step.seconds()));
        float consumption = step.get(Figure.CONSUMPTION);
        peakConsumption = steps++ == 0 ? consumption : Math.max(peakConsumption, consumption);
        finalMeanQuality = step.get(Figure.MEAN_QUALITY);
        finalQuality = new Extremes();
        if (!Double.isNaN(finalMeanQuality)) {
            finalQuality.add(
                    step.get(Figure.MINIMUM_QUALITY), nodes.get((int) step.get(Figure.MINIMUM_QUALITY_NODE)), end);
            finalQuality.add(
                    step.get(Figure.MAXIMUM_QUALITY), nodes.get((int) step.get(Figure.MAXIMUM_QUALITY_NODE)), end);
        }
    }

    /** The height of the water in a tank, in the model's unit of length. */
    public double level(StepFigures step, int node) {
        return step.pressure(node) * levelPerPressure;
    }

    public int stepCount() {
        return steps;
    }

    /** The time of the last step, in seconds. */
    public long end() {
        return end;
    }

    /** The pressure range over all junctions. */
    public Extremes pressure() {
        return pressure;
    }

    /** The pressure range over the {@link Consumers}. */
    public Extremes servicePressure() {
        return servicePressure;
    }

    /** The quality range over the consumers at the end of the run, when the initial values matter least. */
    public Extremes finalQuality() {
        return finalQuality;
    }

    public double finalMeanQuality() {
        return finalMeanQuality;
    }

    /** The time-weighted mean of a figure. */
    public double mean(Figure figure) {
        return means.get(figure).value();
    }

    public double peakConsumption() {
        return peakConsumption;
    }

    public Map<Tank, Extremes> levels() {
        return levels;
    }

    public double finalLevel(Tank tank) {
        return finalLevels.get(tank);
    }

    /** The junctions that were cut off at any time. */
    public List<Node> cutOff() {
        return cutOff.stream().mapToObj(nodes::get).toList();
    }

    /** The consumers that were cut off at any time. */
    public List<Node> consumersCutOff() {
        return cutOff.stream().filter(consumers::get).mapToObj(nodes::get).toList();
    }
}
