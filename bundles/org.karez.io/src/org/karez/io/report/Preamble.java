package org.karez.io.report;

import static org.karez.model.text.Numbers.fixed;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.karez.io.Version;
import org.karez.model.DemandModel;
import org.karez.model.HydraulicOptions;
import org.karez.model.Network;
import org.karez.model.Pipe;
import org.karez.model.Pump;
import org.karez.model.QualityAnalysis;
import org.karez.model.QualityOptions;
import org.karez.model.ReportField;
import org.karez.model.ReportOptions;
import org.karez.model.Valve;
import org.karez.model.text.Numbers;
import org.karez.model.units.Fluid;
import org.karez.model.units.Quantity;
import org.karez.simulation.Simulation;

/** The top of a report: the banner, and the summary of the model. */
final class Preamble {
    private static final int WIDTH = 66;

    private Preamble() {}

    /** The present time as C's ctime writes it. */
    static String now() {
        LocalDateTime now = LocalDateTime.now(ZoneId.systemDefault());
        String time = Numbers.clock(now.toLocalTime().toSecondOfDay());
        return String.join(
                " ",
                abbreviate(now.getDayOfWeek().name()),
                abbreviate(now.getMonth().name()),
                PageWriter.right(Integer.toString(now.getDayOfMonth()), 2),
                time.length() < 8 ? "0" + time : time,
                Integer.toString(now.getYear()));
    }

    private static String abbreviate(String name) {
        return name.charAt(0) + name.substring(1, 3).toLowerCase(Locale.ROOT);
    }

    static void banner(PageWriter pages) {
        pages.line(PageWriter.left(PageWriter.TEXTS.get("page", 1), 42) + now());
        pages.blank();
        pages.rule('*', WIDTH);
        for (String key : List.of("banner.name", "banner.subject", "banner.layout", "banner.version")) {
            String text = PageWriter.TEXTS.get(key, Version.current());
            pages.line("*" + PageWriter.left(PageWriter.right(text, (WIDTH - 2 + text.length()) / 2), WIDTH - 2) + "*");
        }
        pages.rule('*', WIDTH);
        pages.blank();
    }

    static void summary(PageWriter pages, Simulation simulation, String modelName) {
        Network network = simulation.network();
        HydraulicOptions options = network.getHydraulics();
        network.getTitle().stream().limit(3).forEach(pages::line);
        pages.blank();
        item(pages, "file", modelName);
        counts(pages, simulation);
        item(
                pages,
                "formula",
                PageWriter.TEXTS.get("formula." + options.getHeadLossFormula().getName()));
        item(pages, "demandModel", options.getDemandModel() == DemandModel.DEMAND_DRIVEN ? "DDA" : "PDA");
        item(pages, "hydraulicStep", span(simulation, simulation.times().hydraulicStep()));
        item(pages, "accuracy", fixed(simulation.accuracy(), 6));
        if (options.getHeadError() > 0) {
            item(
                    pages,
                    "headError",
                    fixed(options.getHeadError(), 6),
                    simulation.units().symbol(Quantity.LENGTH));
        }
        if (options.getFlowChange() > 0) {
            item(
                    pages,
                    "flowChange",
                    fixed(options.getFlowChange(), 6),
                    simulation.units().symbol(Quantity.FLOW));
        }
        item(pages, "checkFrequency", options.getCheckFrequency());
        item(pages, "maximumCheck", options.getMaximumCheck());
        item(pages, "dampLimit", fixed(options.getDampLimit(), 6));
        item(pages, "trials", options.getTrials());
        quality(pages, simulation);
        item(pages, "specificGravity", fixed(options.getSpecificGravity(), 2));
        item(pages, "viscosity", fixed(Fluid.relativeViscosity(network), 2));
        item(pages, "diffusivity", fixed(Fluid.relativeDiffusivity(network), 2));
        item(pages, "multiplier", fixed(options.getDemandMultiplier(), 2));
        item(pages, "duration", span(simulation, simulation.times().duration()));
        criteria(pages, simulation);
        pages.blank();
    }

    private static void counts(PageWriter pages, Simulation simulation) {
        int storages = simulation.nodes().size() - simulation.junctionCount();
        long tanks = IntStream.range(0, simulation.nodes().size())
                .filter(node -> simulation.surface(node) > 0)
                .count();
        item(pages, "junctions", simulation.junctionCount());
        item(pages, "reservoirs", storages - tanks);
        item(pages, "tanks", tanks);
        item(
                pages,
                "pipes",
                simulation.links().stream().filter(Pipe.class::isInstance).count());
        item(
                pages,
                "pumps",
                simulation.links().stream().filter(Pump.class::isInstance).count());
        item(
                pages,
                "valves",
                simulation.links().stream().filter(Valve.class::isInstance).count());
    }

    private static void quality(PageWriter pages, Simulation simulation) {
        QualityOptions quality = simulation.network().getQuality();
        QualityAnalysis analysis = simulation.times().duration() == 0 ? QualityAnalysis.NONE : quality.getAnalysis();
        String subject =
                analysis == QualityAnalysis.TRACE ? quality.getTraceNode().getId() : quality.getChemicalName();
        item(pages, "quality", PageWriter.TEXTS.get("quality." + analysis.getName(), subject));
        if (analysis != QualityAnalysis.NONE) {
            item(pages, "qualityStep", fixed(simulation.times().qualityStep() / 60.0, 2));
            item(
                    pages,
                    "tolerance",
                    fixed(quality.getTolerance(), 2),
                    QualityLabel.of(quality).unit());
        }
    }

    private static void criteria(PageWriter pages, Simulation simulation) {
        ReportOptions report = simulation.network().getReport();
        item(pages, "criteria");
        item(pages, "nodes." + (report.isAllNodes() ? "all" : report.getNodes().isEmpty() ? "none" : "some"));
        limits(pages, ReportColumn.of(simulation, true));
        item(pages, "links." + (report.isAllLinks() ? "all" : report.getLinks().isEmpty() ? "none" : "some"));
        limits(pages, ReportColumn.of(simulation, false));
    }

    private static void limits(PageWriter pages, List<ReportColumn> columns) {
        for (ReportColumn column : columns) {
            ReportField field = column.field();
            if (field.isSetBelow()) {
                item(pages, "below", column.name(), fixed(field.getBelow(), 2), column.unit());
            }
            if (field.isSetAbove()) {
                item(pages, "above", column.name(), fixed(field.getAbove(), 2), column.unit());
            }
        }
    }

    /** A duration as text: in minutes if the hydraulic step is under half an hour, and otherwise in hours. */
    private static String span(Simulation simulation, long seconds) {
        return simulation.times().hydraulicStep() < 1800
                ? PageWriter.TEXTS.get("minutes", fixed(seconds / 60.0, 2))
                : PageWriter.TEXTS.get("hours", fixed(seconds / 3600.0, 2));
    }

    private static void item(PageWriter pages, String key, Object... values) {
        pages.line("    " + PageWriter.TEXTS.get("summary." + key, values));
    }
}
