package org.karez.reports.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.karez.map.ElementShading;
import org.karez.map.LimitLegends;
import org.karez.model.Junction;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Pipe;
import org.karez.model.Pump;
import org.karez.model.QualityAnalysis;
import org.karez.model.Reservoir;
import org.karez.model.Statistic;
import org.karez.model.Tank;
import org.karez.model.Valve;
import org.karez.model.text.Numbers;
import org.karez.model.units.Units;
import org.karez.reports.Report;
import org.karez.reports.Request;
import org.karez.reports.content.Block;
import org.karez.reports.content.MapFigure;
import org.karez.simulation.Outcome;
import org.karez.simulation.results.Moment;
import org.karez.simulation.results.RunRecord;
import org.karez.simulation.summary.Consumers;
import org.karez.simulation.summary.Extremes;
import org.karez.simulation.summary.StepFigures.Figure;
import org.karez.simulation.summary.Summary;
import org.karez.simulation.variables.Variables;

/** One document for a client: key figures, a map, pressures, supply, tanks, energy, quality and resilience. */
public final class SummaryReport implements Report {
    private static final double FEET_PER_MILE = 5280;

    @Override
    public List<Block> build(Request request) {
        RunRecord run = request.run();
        Network network = run.network();
        double least = request.number("least-pressure");
        double most = request.number("most-pressure");
        if (!(least < most)) {
            throw BuiltInFault.LIMITS_CROSS.of(least, most);
        }
        int[] consumers = Consumers.among(run.results().nodes());
        Summary summary = new Summary(run.results().nodes(), Units.of(network));
        PressureCompliance compliance = new PressureCompliance(run, consumers, least, most);
        Envelope pressure = Envelope.ofPressure(consumers);
        Envelope quality = Envelope.ofQuality();
        StepSeries flows = new StepSeries(List.of(
                step -> step.get(Figure.SUPPLY) - step.get(Figure.RETURNED),
                step -> step.get(Figure.CONSUMPTION) + step.get(Figure.EMITTERS) + step.get(Figure.LEAKAGE),
                step -> step.get(Figure.STORAGE)));
        TankLevels tanks = new TankLevels(run, summary);
        Resilience resilience = new Resilience(network, least);
        run.forEachStep(
                summary.andThen(compliance)
                        .andThen(pressure)
                        .andThen(quality)
                        .andThen(flows)
                        .andThen(tanks)
                        .andThen(resilience),
                request.progress());
        boolean overTime = summary.stepCount() > 1;
        Optional<Outcome> pumping =
                run.outcome().filter(outcome -> !outcome.pumps().isEmpty());
        List<Block.Figure> figures = new ArrayList<>(size(run, summary));
        figures.addAll(compliance.figures(summary));
        pumping.map(EnergyReport::daily).ifPresent(figures::add);
        figures.add(resilience.figure());
        List<Block> blocks = new ArrayList<>(List.of(
                new Block.Figures(figures),
                map(request, least, most),
                ReportTexts.paragraph("summary.mapNote"),
                ReportTexts.heading("summary.pressure"),
                compliance.verdict()));
        if (!run.hasAllSteps() && overTime) {
            blocks.addFirst(new Block.Paragraph(ReportTexts.get("summary.reportingTimesOnly"), true));
        }
        if (overTime) {
            blocks.add(pressure.chart(network, least, most));
        }
        blocks.addAll(compliance.tables());
        if (overTime) {
            blocks.addAll(List.of(
                    ReportTexts.heading("summary.supply"),
                    BalanceGraph.chart(run, flows.hours(), flows.values(0), flows.values(1), flows.values(2))));
        }
        blocks.addAll(tanks.section());
        pumping.ifPresent(
                outcome -> blocks.addAll(List.of(ReportTexts.heading("energy"), EnergyReport.table(run, outcome))));
        blocks.addAll(quality(network, summary, quality));
        blocks.addAll(resilience.section(least));
        blocks.addAll(StatusReport.warnings(run));
        return blocks;
    }

    private static List<Block> quality(Network network, Summary summary, Envelope envelope) {
        Block heading = ReportTexts.heading("summary.quality");
        if (summary.stepCount() < 2 || network.getQuality().getAnalysis() == QualityAnalysis.NONE) {
            return List.of(heading, ReportTexts.paragraph("summary.noQuality"));
        }
        Extremes last = summary.finalQuality();
        return last.isEmpty()
                ? List.of(heading, envelope.chart(network))
                : List.of(
                        heading,
                        ReportTexts.paragraph(
                                "summary.qualityAtEnd",
                                Variables.QUALITY.label(network),
                                ReportTexts.amount(last.lowest().value(), Variables.QUALITY, network),
                                ReportTexts.amount(summary.finalMeanQuality(), Variables.QUALITY, network),
                                ReportTexts.amount(last.highest().value(), Variables.QUALITY, network)),
                        envelope.chart(network));
    }

    private static List<Block.Figure> size(RunRecord run, Summary summary) {
        Network network = run.network();
        boolean metric = Units.of(network).isMetric();
        List<Pipe> pipes = Networks.only(Pipe.class, network.getLinks());
        double consumption = summary.mean(Figure.CONSUMPTION);
        long end = run.outcome().filter(outcome -> !outcome.failed()).isPresent()
                ? network.getTimes().getDuration()
                : summary.end();
        ToIntFunction<Class<?>> count =
                kind -> Networks.only(kind, network.getNodes()).size()
                        + Networks.only(kind, network.getLinks()).size();
        return List.of(
                ReportTexts.figure(
                        "summary.junctions",
                        count.applyAsInt(Junction.class),
                        0,
                        "",
                        ReportTexts.get(
                                "summary.storages", count.applyAsInt(Reservoir.class), count.applyAsInt(Tank.class))),
                ReportTexts.figure(
                        "summary.length",
                        pipes.stream().mapToDouble(Pipe::getLength).sum() / (metric ? 1000 : FEET_PER_MILE),
                        1,
                        metric ? "km" : "mi",
                        ReportTexts.get("summary.links", count.applyAsInt(Pump.class), count.applyAsInt(Valve.class))),
                ReportTexts.figure(
                        "summary.duration",
                        (double) end / 3600,
                        end % 3600 == 0 ? 0 : 2,
                        "h",
                        end == 0
                                ? ReportTexts.get("summary.steady")
                                : run.hasAllSteps()
                                        ? ReportTexts.get("summary.steps", summary.stepCount())
                                        : ReportTexts.get("summary.times", run.periodCount())),
                ReportTexts.figure(
                        "summary.consumption",
                        consumption,
                        consumption < 100 ? Variables.FLOW.decimals(network) : 0,
                        Variables.FLOW.unit(network, null),
                        ReportTexts.get(
                                "summary.peak",
                                Numbers.plain(Numbers.rounded(summary.peakConsumption(), 4)),
                                Variables.FLOW.unit(network, null))));
    }

    /**
     * A map of each junction's minimum pressure. Pipes take the value of their lower end.
     */
    private static MapFigure map(Request request, double least, double most) {
        Network network = request.network();
        Moment lowest = request.run().over(Statistic.MINIMUM, request.progress());

        ElementShading nodes = ElementShading.of(
                Variables.PRESSURE.title(network),
                lowest.ranked(Variables.PRESSURE, network.getNodes()),
                LimitLegends.ofPressure(least, most));
        float[] from = lowest.ranked(
                Variables.PRESSURE,
                network.getLinks().stream().map(Link::getFrom).toList());
        float[] to = lowest.ranked(
                Variables.PRESSURE, network.getLinks().stream().map(Link::getTo).toList());
        for (int link = 0; link < from.length; link++) {
            from[link] = network.getLinks().get(link) instanceof Pipe ? Math.min(from[link], to[link]) : Float.NaN;
        }
        return new MapFigure(
                        ReportTexts.get("summary.map"), network, nodes, ElementShading.of("", from, nodes.legend()))
                .of(lowest);
    }
}
