package org.karez.studies.builtin;

import static org.karez.model.KarezFactory.eINSTANCE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.QualityAnalysis;
import org.karez.model.Reservoir;
import org.karez.model.SourceType;
import org.karez.model.text.Names;
import org.karez.model.text.RunCalendar;
import org.karez.reports.Answers;
import org.karez.reports.content.Axis;
import org.karez.reports.content.Block;
import org.karez.reports.content.Chart;
import org.karez.reports.content.Column;
import org.karez.reports.content.Series;
import org.karez.reports.content.Table;
import org.karez.simulation.Simulation;
import org.karez.simulation.summary.Consumers;
import org.karez.simulation.variables.Variables;
import org.karez.studies.Inquiry;
import org.karez.studies.Study;

/** The lowest dose at the sources that keeps a residual at all consumers. The hydraulics are solved once. */
public final class ChlorineDose implements Study {
    private static final double STEP = 0.01;

    private static List<Node> sources(Answers answers) {
        List<Node> chosen = Networks.only(Node.class, answers.elements("sources"));
        List<Node> sources = chosen.isEmpty()
                ? answers.network().getNodes().stream()
                        .filter(node -> node instanceof Reservoir || node.getSource() != null)
                        .toList()
                : chosen;
        if (sources.isEmpty()) {
            throw BuiltInStudyFault.NO_SOURCE.of();
        }
        return sources;
    }

    @Override
    public void adapt(Answers answers) {
        Network network = answers.network();
        StudyTexts.reach(answers, "start-up", answers.seconds("lasting").orElse(0));
        List<Node> sources = sources(answers);
        if (network.getQuality().getAnalysis() != QualityAnalysis.CHEMICAL) {
            network.getNodes().forEach(node -> {
                node.setInitialQuality(0);
                node.setSource(null);
            });
        }
        network.getQuality().setAnalysis(QualityAnalysis.NONE);
        for (Node node : sources) {
            node.setSource(eINSTANCE.createSource());
            node.getSource().setType(node instanceof Reservoir ? SourceType.CONCENTRATION : SourceType.SETPOINT);
        }
    }

    @Override
    public List<Block> run(Inquiry inquiry) {
        int[] chosen = StudyTexts.junctions(inquiry, "junctions", Consumers::hasDemand);
        AlreadyDisconnected cutOff = new AlreadyDisconnected(inquiry, 0);
        int[] consumers = cutOff.others(chosen);
        double residual = inquiry.number("residual");
        int most = (int) Math.round(inquiry.number("most") / STEP);
        double runs = Math.ceil(Math.log(most + 1) / Math.log(2)) + 2;
        Map<Integer, double[]> tried = new TreeMap<>();
        inquiry.stage(0, 1 / runs);
        try (CachedHydraulics kept = new CachedHydraulics(inquiry.simulation(), inquiry::progress)) {
            inquiry.network().getQuality().setAnalysis(QualityAnalysis.CHEMICAL);
            IntPredicate suffices = steps -> {
                inquiry.stage(Math.min((tried.size() + 1) / runs, 1), Math.min((tried.size() + 2) / runs, 1));
                tried.put(steps, lowest(inquiry, kept, steps * STEP, consumers));
                return DoubleStream.of(tried.get(steps)).allMatch(quality -> quality >= residual);
            };
            boolean found = suffices.test(most);
            int enough = most;
            for (int tooLittle = 0; found && enough - tooLittle > 1; ) {
                int middle = (enough + tooLittle) / 2;
                if (suffices.test(middle)) {
                    enough = middle;
                } else {
                    tooLittle = middle;
                }
            }
            return cutOff.listedIn(report(inquiry, consumers, tried, enough, found), chosen);
        }
    }

    /** The minimum concentration at each consumer after the start-up period, for a given dose. */
    private static double[] lowest(Inquiry inquiry, CachedHydraulics kept, double dose, int[] consumers) {
        sources(inquiry).forEach(node -> node.getSource().setStrength(dose));
        long startUp = inquiry.seconds("start-up").orElse(0);
        double[] lowest = new double[consumers.length];
        Arrays.fill(lowest, Double.POSITIVE_INFINITY);
        kept.replay(new Simulation(inquiry.network()), state -> {
            for (int i = 0; state.time() >= startUp && i < lowest.length; i++) {
                lowest[i] = Math.min(lowest[i], state.quality(consumers[i]));
            }
        });
        return lowest;
    }

    private static List<Block> report(
            Inquiry inquiry, int[] consumers, Map<Integer, double[]> tried, int steps, boolean found) {
        Network network = inquiry.network();
        String unit = Variables.QUALITY.unit(network, null);
        double[] lowest = tried.get(steps);
        Map<Node, Double> byNode = new LinkedHashMap<>();
        IntStream.range(0, lowest.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> lowest[i]))
                .forEach(i -> byNode.put(inquiry.nodes().get(consumers[i]), lowest[i]));
        Map.Entry<Node, Double> worst = byNode.entrySet().iterator().next();
        List<Block> blocks = new ArrayList<>(List.of(
                StudyTexts.paragraph(
                        "dose.method",
                        Names.list(sources(inquiry)),
                        inquiry.number("residual") + " " + unit,
                        RunCalendar.of(network).text(inquiry.seconds("start-up").orElse(0)),
                        RunCalendar.of(network).text(network.getTimes().getDuration())),
                new Block.Figures(List.of(
                        new Block.Figure(StudyTexts.get("dose.dose"), found ? steps * STEP : Double.NaN, 2, unit, ""),
                        new Block.Figure(
                                StudyTexts.get("dose.lowest"), worst.getValue(), 3, unit, Names.of(worst.getKey()))))));
        if (!found) {
            blocks.add(new Block.Paragraph(StudyTexts.get("dose.none", inquiry.number("most") + " " + unit), true));
        }
        if (network.getQuality().getBulkCoefficient() == 0
                && network.getQuality().getWallCoefficient() == 0
                && Networks.only(Pipe.class, network.getLinks()).stream()
                        .allMatch(pipe -> pipe.getBulkCoefficient() == 0 && pipe.getWallCoefficient() == 0)) {
            blocks.add(new Block.Paragraph(StudyTexts.get("dose.inert"), true));
        }
        Column residual = Column.number(StudyTexts.get("dose.lowest"), unit, 3);
        inquiry.publish("minimum-residual", residual, byNode);
        blocks.addAll(StudyTexts.map(residual.title(), network, byNode, StudyTexts::quantiles));
        blocks.add(new Chart(
                StudyTexts.get("dose.tried"),
                Axis.of(StudyTexts.get("dose.given"), unit),
                Axis.of(StudyTexts.get("dose.lowest"), unit),
                List.of(Series.points(
                        StudyTexts.get("dose.lowest"),
                        tried.keySet().stream().mapToDouble(each -> each * STEP).toArray(),
                        tried.values().stream()
                                .mapToDouble(each -> DoubleStream.of(each).min().orElseThrow())
                                .toArray()))));
        blocks.add(Table.of(
                StudyTexts.get("dose.table"),
                List.of(StudyTexts.text("junction"), residual),
                List.copyOf(byNode.keySet()),
                node -> List.of(node, byNode.get(node))));
        return blocks;
    }
}
