package org.karez.reports.builtin;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.karez.model.Network;
import org.karez.model.text.Numbers;
import org.karez.model.units.UnitLabels;
import org.karez.model.units.Units;
import org.karez.reports.Report;
import org.karez.reports.Request;
import org.karez.reports.content.Axis;
import org.karez.reports.content.Block;
import org.karez.reports.content.Chart;
import org.karez.reports.content.Column;
import org.karez.reports.content.Series;
import org.karez.reports.content.Table;
import org.karez.simulation.Outcome;
import org.karez.simulation.results.RunRecord;

/** What each pump uses and costs, and a comparison of them. */
public final class EnergyReport implements Report {
    /** The columns, by the choices of the comparison. */
    private enum Use {
        UTILISATION,
        EFFICIENCY,
        SPECIFIC_ENERGY,
        MEAN_POWER,
        PEAK_POWER,
        ENERGY,
        COST;

        double of(Outcome.PumpEnergy pump) {
            return switch (this) {
                case UTILISATION -> pump.utilisation();
                case EFFICIENCY -> pump.efficiency();
                case SPECIFIC_ENERGY -> pump.energyPerVolume();
                case MEAN_POWER -> pump.meanPower();
                case PEAK_POWER -> pump.peakPower();
                case ENERGY -> pump.energyPerDay();
                case COST -> pump.costPerDay();
            };
        }

        Column column(Network network) {
            String unit = switch (this) {
                case UTILISATION, EFFICIENCY -> "%";
                case SPECIFIC_ENERGY -> Units.of(network).isMetric() ? "kWh/m\u00b3" : "kWh/Mgal";
                case MEAN_POWER, PEAK_POWER -> "kW";
                case ENERGY -> UnitLabels.perDay("kWh");
                case COST -> "";
            };
            return ReportTexts.number(
                    "energy." + name(),
                    unit,
                    this == SPECIFIC_ENERGY && Units.of(network).isMetric() ? 3 : 2);
        }
    }

    @Override
    public List<Block> build(Request request) {
        RunRecord run = request.runHoweverShort();
        Outcome outcome = request.outcome();
        if (outcome.pumps().isEmpty()) {
            return List.of(ReportTexts.paragraph("energy.none"));
        }
        Use compared =
                Use.valueOf(request.choice("compare").toUpperCase(Locale.ROOT).replace('-', '_'));
        Column column = compared.column(run.network());
        Chart chart = new Chart(
                ReportTexts.get("energy.chart", column.label()),
                Axis.ofCategories(
                        ReportTexts.get("energy.pump"),
                        outcome.pumps().stream()
                                .map(pump -> run.own(pump.pump()).getId())
                                .toList()),
                Axis.of(column.label(), column.unit()),
                List.of(Series.bars(
                                column.label(),
                                outcome.pumps().stream()
                                        .mapToDouble(compared::of)
                                        .toArray())
                        .labelled(List.of())));
        Block figures = new Block.Figures(List.of(
                daily(outcome),
                ReportTexts.figure(
                        "energy.COST",
                        outcome.energyCost() - outcome.demandCharge(),
                        2,
                        "",
                        outcome.energyCost() == 0 ? ReportTexts.get("energy.unpriced") : ""),
                ReportTexts.figure("energy.charge", outcome.demandCharge(), 2, "", ""),
                ReportTexts.figure("energy.total", outcome.energyCost(), 2, "", "")));
        return List.of(figures, table(run, outcome), ReportTexts.paragraph("energy.means"), chart);
    }

    static Block.Figure daily(Outcome outcome) {
        return ReportTexts.figure(
                "energy.daily",
                outcome.pumps().stream().mapToDouble(Use.ENERGY::of).sum(),
                0,
                UnitLabels.perDay("kWh"),
                outcome.energyCost() == 0
                        ? ""
                        : ReportTexts.get("energy.costs", Numbers.fixed(outcome.energyCost(), 2)));
    }

    static Table table(RunRecord run, Outcome outcome) {
        return Table.of(
                ReportTexts.get("energy.table"),
                Stream.concat(
                                Stream.of(ReportTexts.text("energy.pump")),
                                Stream.of(Use.values()).map(use -> use.column(run.network())))
                        .toList(),
                outcome.pumps(),
                pump -> Stream.concat(
                                Stream.of(run.own(pump.pump())),
                                Stream.of(Use.values()).map(use -> use.of(pump)))
                        .toList());
    }
}
