package org.karez.studies.builtin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.karez.map.Legend;
import org.karez.model.Network;
import org.karez.model.Node;
import org.karez.model.text.Numbers;
import org.karez.reports.Answers;
import org.karez.reports.content.Block;
import org.karez.reports.content.Column;
import org.karez.reports.content.Table;
import org.karez.simulation.Simulation;
import org.karez.simulation.Variant;
import org.karez.simulation.Variation;
import org.karez.simulation.summary.Consumers;
import org.karez.simulation.variables.Variables;
import org.karez.studies.Inquiry;
import org.karez.studies.Study;
import org.karez.studies.Trial;

/** Monte Carlo on each junction's demand and each pipe's roughness, for each junction's lowest pressure of the run. */
public final class Uncertainty implements Study {
    private static final int MOST_FAILURES_LISTED = 100;

    @Override
    public void adapt(Answers answers) {
        for (String whole : List.of("samples", "seed")) {
            if (answers.number(whole) != Math.rint(answers.number(whole))) {
                throw BuiltInStudyFault.NOT_WHOLE.of(whole, answers.number(whole));
            }
        }
        answers.seconds("lasting").ifPresent(answers.network().getTimes()::setDuration);
    }

    /** Log-normal factors with a mean of one and a spread in percent. Each sample and stream has its own sequence. */
    public static double[] factors(long seed, int sample, int stream, double spread, int count) {
        SplittableRandom random = new SplittableRandom(
                new SplittableRandom(new SplittableRandom(seed).nextLong() + 2L * sample + stream).nextLong());
        double sigma = Math.sqrt(StrictMath.log1p(spread * spread / 1e4));
        double[] factors = new double[count];
        Arrays.setAll(factors, i -> StrictMath.exp(sigma * (random.nextGaussian() - sigma / 2)));
        return factors;
    }

    @Override
    public IntFunction<Trial> trials(Inquiry inquiry, double[] plan) {
        long seed = (long) inquiry.number("seed");
        double ofDemand = inquiry.number("demand");
        double ofRoughness = inquiry.number("roughness");
        int junctions = inquiry.junctionCount();
        int links = inquiry.links().size();
        Simulation.Times times = inquiry.simulation().times();
        return sample -> new Trial() {
            private final double[] lowest = DoubleStream.generate(() -> Double.POSITIVE_INFINITY)
                    .limit(junctions)
                    .toArray();

            @Override
            public void prepare(Variant variant) {
                double[] demands = factors(seed, sample, 0, ofDemand, junctions);
                variant.scaleDemands(junction -> demands[junction]);
                if (ofRoughness > 0) {
                    double[] roughness = factors(seed, sample, 1, ofRoughness, links);
                    variant.scaleRoughness(link -> roughness[link]);
                }
            }

            // A junction that is cut off has no pressure.

            @Override
            public Variation.Next solved(Variant variant) {
                if (variant.time() <= times.reportStart()) {
                    Arrays.fill(lowest, Double.POSITIVE_INFINITY);
                }
                for (int node = 0; node < junctions && variant.time() <= times.duration(); node++) {
                    double pressure = variant.pressure(node);
                    if (pressure < lowest[node]) {
                        lowest[node] = pressure < 0 && variant.isCutOff(node) ? Math.min(lowest[node], 0) : pressure;
                    }
                }
                return Variation.Next.LATER;
            }

            @Override
            public double[] result() {
                return lowest;
            }
        };
    }

    @Override
    public List<Block> run(Inquiry inquiry) {
        Network network = inquiry.network();
        int samples = (int) inquiry.number("samples");
        double least = inquiry.number("least-pressure");
        int[] chosen = StudyTexts.junctions(inquiry, "junctions", Consumers::hasDemand);
        AlreadyDisconnected cutOff = new AlreadyDisconnected(inquiry, 0);
        int[] consumers = cutOff.others(chosen);
        List<Histogram> pressures =
                Stream.generate(Histogram::new).limit(consumers.length).toList();
        int[] below = new int[consumers.length];
        int[] solvedAndShort = new int[2];
        List<List<?>> failures = new ArrayList<>();
        inquiry.solve(new double[0], samples, (finding, sample) -> {
            if (!finding.failed()) {
                for (int i = 0; i < consumers.length; i++) {
                    pressures.get(i).add(finding.values()[consumers[i]]);
                    below[i] += finding.values()[consumers[i]] < least ? 1 : 0;
                }
                solvedAndShort[0]++;
                solvedAndShort[1] += IntStream.of(consumers).anyMatch(node -> finding.values()[node] < least) ? 1 : 0;
            } else if (failures.size() < MOST_FAILURES_LISTED) {
                failures.add(StudyTexts.failedRow(sample + 1, 2, finding.failure()));
            }
        });
        double percent = 100.0 / solvedAndShort[0];
        List<Block> blocks = new ArrayList<>(List.of(
                StudyTexts.paragraph(
                        "chance.method",
                        inquiry.number("demand"),
                        inquiry.number("roughness"),
                        Numbers.shortClock(network.getTimes().getDuration()),
                        StudyTexts.amount(least, Variables.PRESSURE, network),
                        inquiry.number("seed")),
                new Block.Figures(List.of(
                        StudyTexts.count("chance.samples", samples),
                        new Block.Figure(StudyTexts.get("chance.any"), percent * solvedAndShort[1], 1, "%", ""),
                        StudyTexts.count("failures", samples - solvedAndShort[0])))));
        Map<Node, Double> chances = IntStream.range(0, consumers.length)
                .boxed()
                .collect(Collectors.toMap(i -> inquiry.nodes().get(consumers[i]), i -> percent * below[i]));
        Legend legend = Legend.of(1, 5, 20, 50);
        inquiry.publish("chance-of-low-pressure", StudyTexts.percent("chance.short"), chances, legend);
        blocks.addAll(StudyTexts.map(StudyTexts.percent("chance.short").title(), network, chances, values -> legend));
        List<Integer> order = IntStream.range(0, consumers.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> pressures.get(i).percentile(5)))
                .toList();
        blocks.add(Table.of(
                StudyTexts.get("chance.table"),
                columns(network),
                order,
                i -> List.of(
                        inquiry.nodes().get(consumers[i]),
                        pressures.get(i).percentile(5),
                        pressures.get(i).percentile(50),
                        pressures.get(i).percentile(95),
                        percent * below[i])));
        if (!failures.isEmpty()) {
            blocks.add(Table.of(
                    StudyTexts.get("failures"),
                    List.of(StudyTexts.whole("chance.sample"), StudyTexts.text("verdict")),
                    failures,
                    row -> row));
        }
        return cutOff.listedIn(blocks, chosen);
    }

    private static List<Column> columns(Network network) {
        return List.of(
                StudyTexts.text("junction"),
                StudyTexts.column("chance.5", Variables.PRESSURE, network),
                StudyTexts.column("chance.50", Variables.PRESSURE, network),
                StudyTexts.column("chance.95", Variables.PRESSURE, network),
                StudyTexts.percent("chance.short"));
    }
}
