package org.karez.reports.builtin;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.karez.map.ElementShading;
import org.karez.map.ZoneLayer;
import org.karez.model.Junction;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.PipeStatus;
import org.karez.model.Tank;
import org.karez.model.TankGeometry;
import org.karez.model.Valve;
import org.karez.model.ZoneKind;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;
import org.karez.model.topology.Zone;
import org.karez.model.topology.ZoneFinder;
import org.karez.model.topology.Zones;
import org.karez.reports.Report;
import org.karez.reports.Request;
import org.karez.reports.content.Axis;
import org.karez.reports.content.Block;
import org.karez.reports.content.Chart;
import org.karez.reports.content.Column;
import org.karez.reports.content.MapFigure;
import org.karez.reports.content.Table;
import org.karez.simulation.results.RunRecord;
import org.karez.simulation.summary.Consumers;
import org.karez.simulation.variables.Variables;

/** The pressure zones and the metered districts, each with its boundary, its water balance and its pressures. */
public final class ZonesReport implements Report {
    private static final int MAXIMUM_LINES = 8;

    /**
     * A balance closes if it is out by less than this share of the largest inflow, or by less than the model's
     * accuracy.
     */
    private static final double CLOSURE = 0.001;

    @Override
    public List<Block> build(Request request) {
        RunRecord run = request.run();
        List<Block> blocks = new ArrayList<>();
        List<ZoneSurvey> surveys = surveys(request);
        if (!ZoneSolution.ofEachStep(run, toAll(surveys), request.progress())) {
            surveys = surveys(request);
            ZoneSolution.ofEachPeriod(run, toAll(surveys), request.progress());
            blocks.add(new Block.Paragraph(ReportTexts.get("zones.periodsOnly"), true));
        }
        blocks.add(ReportTexts.paragraph("zones.method"));
        for (ZoneSurvey survey : surveys) {
            survey.finish();
            blocks.addAll(section(survey, run.network(), request.number("min-pressure")));
        }
        return blocks;
    }

    private static Consumer<ZoneSolution> toAll(List<ZoneSurvey> surveys) {
        return solution -> surveys.forEach(survey -> survey.accept(solution));
    }

    /** Pressure zones are found if the project keeps none, and so are districts if links have the tag "meter". */
    private static List<ZoneSurvey> surveys(Request request) {
        Network network = request.network();
        boolean metered = network.getLinks().stream().anyMatch(ZoneFinder::isMeter);
        List<ZoneSurvey> surveys = new ArrayList<>();
        for (ZoneKind kind : Zones.KINDS) {
            List<Zone> zones = Zones.kept(network, kind);
            if (!zones.isEmpty() || metered || kind == ZoneKind.PRESSURE_ZONE) {
                surveys.add(new ZoneSurvey(
                        kind,
                        zones.isEmpty() ? ZoneFinder.find(network, kind, List.of()) : zones,
                        request.run(),
                        request.number("min-pressure")));
            }
        }
        return surveys;
    }

    private static List<Block> section(ZoneSurvey survey, Network network, double minimumPressure) {
        List<Block> blocks = new ArrayList<>(List.of(ReportTexts.heading("zones." + survey.kind.getName())));
        if (Zones.sets(network, survey.kind).isEmpty()) {
            blocks.add(ReportTexts.paragraph("zones.found." + survey.kind.getName()));
        }
        List<Block> warnings =
                warnings(survey, Math.max(CLOSURE, network.getHydraulics().getAccuracy()));
        blocks.addAll(warnings);
        if (network.getNodes().stream().anyMatch(node -> node.getPosition() != null)) {
            blocks.add(map(survey, network));
        }
        blocks.add(pressures(survey, network, minimumPressure));
        blocks.add(balances(survey, network));
        double visible = 0.5 * Math.pow(10, -Variables.FLOW.decimals(network));
        if (warnings.isEmpty() && survey.balances.stream().anyMatch(each -> Math.abs(each.imbalance()) >= visible)) {
            blocks.add(ReportTexts.paragraph(
                    "zones.residual", Numbers.plain(network.getHydraulics().getAccuracy())));
        }
        if (network.getTimes().getDuration() > 0 && !survey.zones.isEmpty()) {
            blocks.add(new Chart(
                    ReportTexts.get(
                            survey.zones.size() > MAXIMUM_LINES ? "zones.chartOfSome" : "zones.chart", MAXIMUM_LINES),
                    Axis.ofTime(),
                    ReportTexts.axis(Variables.FLOW, network),
                    survey.inZones().stream()
                            .sorted(Comparator.comparingDouble(each -> -each.mean(ZoneBalance.Term.DEMAND)))
                            .limit(MAXIMUM_LINES)
                            .map(ZoneBalance::consumption)
                            .toList()));
        }
        blocks.add(boundaries(survey, network));
        return blocks;
    }

    private static List<Block> warnings(ZoneSurvey survey, double closure) {
        List<Node> cutOff =
                survey.balances.stream().flatMap(each -> each.cutOff.stream()).toList();
        List<Node> unzoned = survey.balances.stream()
                .skip(survey.zones.size())
                .flatMap(each -> each.zone.nodes().stream())
                .filter(Consumers::hasDemand)
                .toList();
        double largest = survey.balances.stream()
                .mapToDouble(each -> each.mean(ZoneBalance.Term.INFLOW) + Math.abs(each.mean(ZoneBalance.Term.STORAGE)))
                .max()
                .orElse(0);
        List<String> open = survey.balances.stream()
                .filter(each -> Math.abs(each.imbalance()) > closure * largest + 1e-4)
                .map(each -> each.zone.name())
                .toList();
        return Stream.of(
                        cutOff.isEmpty() ? "" : ReportTexts.get("zones.cutOff", cutOff.size(), Names.list(cutOff)),
                        unzoned.isEmpty() ? "" : ReportTexts.get("zones.unzoned", unzoned.size(), Names.list(unzoned)),
                        open.isEmpty() ? "" : ReportTexts.get("zones.open", Names.listed(open)))
                .filter(text -> !text.isEmpty())
                .<Block>map(text -> new Block.Paragraph(text, true))
                .toList();
    }

    private static MapFigure map(ZoneSurvey survey, Network network) {
        return new MapFigure(
                "", ZoneLayer.showing(network, survey.kind, survey.zones), ElementShading.NONE, ElementShading.NONE);
    }

    private static Column flow(String key, Network network) {
        return ReportTexts.number(key, Variables.FLOW.unit(network, null), Variables.FLOW.decimals(network));
    }

    private static Table table(
            String key,
            ZoneSurvey survey,
            List<ZoneBalance> rows,
            List<Column> columns,
            Function<ZoneBalance, Stream<?>> cells) {
        return Table.of(
                titleOf(key, survey),
                Stream.concat(Stream.of(Column.text(Zones.label(survey.kind))), columns.stream())
                        .toList(),
                rows,
                each -> Stream.concat(Stream.of(each.zone.name()), cells.apply(each))
                        .toList());
    }

    private static String titleOf(String key, ZoneSurvey survey) {
        return ReportTexts.get(key + "." + survey.kind.getName());
    }

    private static Table pressures(ZoneSurvey survey, Network network, double minimum) {
        String unit = Variables.PRESSURE.unit(network, null);
        return table(
                "zones.pressures",
                survey,
                survey.balances.stream()
                        .filter(each -> survey.zones.contains(each.zone)
                                || each.zone.nodes().stream().anyMatch(Consumers::hasDemand))
                        .toList(),
                List.of(
                        ReportTexts.number("zones.junctions", "", 0),
                        ReportTexts.number("zones.lowest", unit, 2),
                        ReportTexts.text("zones.lowestAt"),
                        ReportTexts.time(),
                        ReportTexts.number("zones.highest", unit, 2),
                        ReportTexts.text("zones.highestAt"),
                        Column.number(ReportTexts.get("zones.below", Numbers.plain(minimum), unit), "", 0),
                        ReportTexts.number("zones.capacity", Variables.VOLUME.unit(network, null), 0)),
                each -> Stream.of(
                        Networks.only(Junction.class, each.zone.nodes()).size(),
                        each.lowest.value(),
                        each.lowest.node(),
                        each.lowest.when(),
                        each.highest.value(),
                        each.highest.node(),
                        each.belowMinimum.size(),
                        Networks.only(Tank.class, each.zone.nodes()).stream()
                                .mapToDouble(tank -> TankGeometry.volume(tank, tank.getMaximumLevel())
                                        - TankGeometry.volume(tank, tank.getMinimumLevel()))
                                .sum()));
    }

    private static Table balances(ZoneSurvey survey, Network network) {
        List<Column> columns = new ArrayList<>();
        Stream.of(ZoneBalance.Term.values()).forEach(term -> columns.add(flow("zones." + term.name(), network)));
        columns.addAll(List.of(flow("zones.imbalance", network), flow("zones.night", network), ReportTexts.time()));
        return table(
                "zones.balance",
                survey,
                survey.balances,
                columns,
                each -> Stream.concat(
                        Stream.of(ZoneBalance.Term.values()).map(each::mean),
                        Stream.of(each.imbalance(), each.nightFlow.value(), each.nightFlow.when())));
    }

    private static Table boundaries(ZoneSurvey survey, Network network) {
        List<List<?>> rows = new ArrayList<>();
        for (ZoneBalance balance : survey.inZones()) {
            for (ZoneBalance.Boundary each : balance.boundary) {
                Zone other = survey.byNode.get(each.outside).zone;
                rows.add(List.of(
                        balance.zone.name(),
                        each.link,
                        typeOf(each.link),
                        survey.zones.contains(other) ? other.name() : ReportTexts.name(each.outside),
                        each.inflow.value(),
                        each.outflow.value()));
            }
        }
        return Table.of(
                titleOf("zones.boundary", survey),
                List.of(
                        Column.text(Zones.label(survey.kind)),
                        ReportTexts.text("zones.link"),
                        ReportTexts.text("zones.type"),
                        ReportTexts.text("zones.other"),
                        flow("zones.INFLOW", network),
                        flow("zones.OUTFLOW", network)),
                rows,
                row -> row);
    }

    private static String typeOf(Link link) {
        return switch (link) {
            case Valve valve -> valve.getType().getName();
            case Pipe pipe
            when pipe.getStatus() != PipeStatus.OPEN ->
                ReportTexts.get("zones.pipe." + pipe.getStatus().getName());
            default -> Names.of(link.eClass());
        };
    }
}
