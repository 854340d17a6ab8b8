package org.karez.io.report;

import org.karez.model.QualityAnalysis;
import org.karez.model.QualityOptions;
import org.karez.model.units.Quantity;
import org.karez.model.units.Units;
import org.karez.simulation.Outcome;

/** The tables of a whole run: the flow balance, the mass balance and the energy. */
final class TotalTables {
    private static final int BALANCE_WIDTH = 32;
    private static final int ENERGY_WIDTH = 64;

    private TotalTables() {}

    static void flowBalance(PageWriter pages, Outcome.FlowBalance flows, Units units) {
        pages.text("flows.title", units.symbol(Quantity.FLOW));
        pages.rule('=', BALANCE_WIDTH);
        flow(pages, "inflow", flows.inflow());
        flow(pages, "consumers", flows.consumers());
        flow(pages, "deficit", flows.deficit());
        flow(pages, "emitters", flows.emitters());
        flow(pages, "leakage", flows.leakage());
        flow(pages, "outflow", flows.outflow());
        flow(pages, "storage", flows.storage());
        flow(pages, "ratio", flows.ratio());
        pages.rule('=', BALANCE_WIDTH);
        pages.blank();
    }

    private static void flow(PageWriter pages, String key, double value) {
        pages.line(PageWriter.left(PageWriter.TEXTS.get("flows." + key), 19) + PageWriter.fixed(value, 3, 12));
    }

    static void massBalance(PageWriter pages, Outcome.MassBalance masses, QualityOptions quality) {
        String unit = quality.getAnalysis() == QualityAnalysis.TRACE
                ? "mg"
                : QualityLabel.of(quality).unit().split("/", -1)[0];
        pages.text("masses.title", unit);
        pages.rule('=', BALANCE_WIDTH);
        mass(pages, "initial", PageWriter.scientific(masses.initial(), 5, 12));
        mass(pages, "inflow", PageWriter.scientific(masses.inflow(), 5, 12));
        mass(pages, "outflow", PageWriter.scientific(masses.outflow(), 5, 12));
        mass(pages, "reacted", PageWriter.scientific(masses.reacted(), 5, 12));
        mass(pages, "stored", PageWriter.scientific(masses.stored(), 5, 12));
        mass(pages, "ratio", " " + PageWriter.fixed(masses.ratio(), 5, 0));
        mass(pages, "parcels", " " + masses.parcels());
        pages.rule('=', BALANCE_WIDTH);
        pages.blank();
    }

    private static void mass(PageWriter pages, String key, String value) {
        pages.line(PageWriter.left(PageWriter.TEXTS.get("masses." + key), 19) + value);
    }

    static void energy(PageWriter pages, Outcome outcome, Units units) {
        pages.blank();
        energyHeading(pages, PageWriter.TEXTS.get("energy.title"), units);
        for (Outcome.PumpEnergy pump : outcome.pumps()) {
            if (pages.isFull()) {
                energyHeading(
                        pages, PageWriter.TEXTS.get("table.continued", PageWriter.TEXTS.get("energy.title")), units);
            }
            pages.line(String.join(
                    " ",
                    PageWriter.left(pump.pump().getId(), 8) + " ",
                    PageWriter.fixed(pump.utilisation(), 2, 6),
                    PageWriter.fixed(pump.efficiency(), 2, 6),
                    PageWriter.fixed(pump.energyPerVolume(), 2, 9),
                    PageWriter.fixed(pump.meanPower(), 2, 9),
                    PageWriter.fixed(pump.peakPower(), 2, 9),
                    PageWriter.fixed(pump.costPerDay(), 2, 9)));
        }
        pages.rule('-', ENERGY_WIDTH);
        cost(pages, "energy.charge", outcome.demandCharge());
        cost(pages, "energy.total", outcome.energyCost());
        pages.blank();
    }

    private static void energyHeading(PageWriter pages, String title, Units units) {
        pages.keepTogether(7);
        pages.blank();
        pages.line(title);
        pages.rule('-', ENERGY_WIDTH);
        pages.text("energy.names");
        pages.text("energy.units", units.isMetric() ? "  /m3" : "/Mgal");
        pages.rule('-', ENERGY_WIDTH);
    }

    private static void cost(PageWriter pages, String key, double value) {
        pages.line(" ".repeat(39) + PageWriter.left(PageWriter.TEXTS.get(key), 15) + PageWriter.fixed(value, 2, 9));
    }
}
