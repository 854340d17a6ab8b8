package org.karez.io.inp;

import org.karez.model.KarezPackage.Literals;
import org.karez.model.Link;
import org.karez.model.LinkState;
import org.karez.model.Pipe;
import org.karez.model.PipeStatus;
import org.karez.model.Pump;
import org.karez.model.Valve;
import org.karez.model.ValveTraits;

/** The lines of a link. */
final class LinkEntries {
    private LinkEntries() {}

    static void add(Link link, Entries entries) {
        Line ends = Line.of(link, link.getFrom(), link.getTo()).commented(link.getDescription());
        switch (link) {
            case Pipe pipe -> addPipe(pipe, ends, entries);
            case Pump pump -> addPump(pump, ends, entries);
            default -> addValve((Valve) link, ends, entries);
        }
        ComponentLines.add(
                link,
                link instanceof Pipe ? Section.PIPES : link instanceof Pump ? Section.PUMPS : Section.VALVES,
                entries);
        entries.addTag("LINK", link, Literals.LINK__TAG, link.getTag());
        if (link.eIsSet(Literals.LINK__VERTICES)) {
            entries.add(
                    Section.VERTICES,
                    Literals.LINK__VERTICES,
                    link.getVertices().stream()
                            .map(vertex -> Line.of(link, vertex))
                            .toList());
        }
    }

    private static void addPipe(Pipe pipe, Line ends, Entries entries) {
        String status = Keywords.PIPE_STATUSES.spell(pipe.getStatus());
        entries.add(
                Section.PIPES,
                null,
                ends.and(pipe.getLength(), pipe.getDiameter(), pipe.getRoughness(), pipe.getMinorLoss(), status));
        if (entries.layout().has(Literals.PIPE__STATUS) && pipe.getStatus() != PipeStatus.CHECK_VALVE) {
            entries.add(Section.STATUS, Literals.PIPE__STATUS, Line.of(pipe, status));
        }
        if (entries.layout().has(Literals.PIPE__ROUGHNESS)) {
            entries.add(Section.ROUGHNESS, Literals.PIPE__ROUGHNESS, Line.of(pipe, pipe.getRoughness()));
        }
        if (entries.wants(pipe, Literals.PIPE__LEAK_AREA) || pipe.getLeakExpansion() != 0) {
            entries.add(
                    Section.LEAKAGE,
                    Literals.PIPE__LEAK_AREA,
                    Line.of(pipe, pipe.getLeakArea(), pipe.getLeakExpansion()));
        }
        if (pipe.isSetBulkCoefficient()) {
            entries.add(
                    Section.REACTIONS,
                    Literals.PIPE__BULK_COEFFICIENT,
                    Line.of("BULK", pipe, pipe.getBulkCoefficient()));
        }
        if (pipe.isSetWallCoefficient()) {
            entries.add(
                    Section.REACTIONS,
                    Literals.PIPE__WALL_COEFFICIENT,
                    Line.of("WALL", pipe, pipe.getWallCoefficient()));
        }
    }

    private static void addPump(Pump pump, Line ends, Entries entries) {
        entries.add(
                Section.PUMPS,
                null,
                ends.andAny("HEAD", pump.getHeadCurve())
                        .andAny("POWER", pump.getPower() == 0 ? null : pump.getPower())
                        .andAny("SPEED", pump.getSpeed() == 1 ? null : pump.getSpeed())
                        .andAny("PATTERN", pump.getSpeedPattern()));
        if (pump.isClosed()) {
            entries.add(Section.STATUS, Literals.PUMP__CLOSED, Line.of(pump, "CLOSED"));
        } else if (entries.layout().has(Literals.PUMP__CLOSED) && pump.getSpeed() > 0) {
            entries.add(
                    Section.STATUS,
                    Literals.PUMP__CLOSED,
                    pump.getSpeed() == 1 ? Line.of(pump, "OPEN") : Line.of(pump, pump.getSpeed()));
        }
        if (pump.getEfficiencyCurve() != null) {
            entries.add(
                    Section.ENERGY,
                    Literals.PUMP__EFFICIENCY_CURVE,
                    Line.of("PUMP", pump, "EFFICIENCY", pump.getEfficiencyCurve()));
        }
        if (entries.wants(pump, Literals.PUMP__ENERGY_PRICE)) {
            entries.add(
                    Section.ENERGY, Literals.PUMP__ENERGY_PRICE, Line.of("PUMP", pump, "PRICE", pump.getEnergyPrice()));
        }
        if (pump.getPricePattern() != null) {
            entries.add(
                    Section.ENERGY,
                    Literals.PUMP__PRICE_PATTERN,
                    Line.of("PUMP", pump, "PATTERN", pump.getPricePattern()));
        }
    }

    private static void addValve(Valve valve, Line ends, Entries entries) {
        ValveTraits traits = ValveTraits.of(valve);
        Line line = ends.and(
                valve.getDiameter(),
                Keywords.VALVE_TYPES.spell(valve.getType()),
                traits.needsCurve() ? valve.getCurve() : Double.valueOf(valve.getSetting()),
                valve.getMinorLoss());
        entries.add(Section.VALVES, null, traits.hasOptionalCurve() ? line.andAny(valve.getCurve()) : line);
        if (valve.getStatus() != LinkState.ACTIVE) {
            entries.add(
                    Section.STATUS,
                    Literals.VALVE__STATUS,
                    Line.of(valve, Keywords.LINK_STATES.spell(valve.getStatus())));
        } else if (entries.layout().has(Literals.VALVE__STATUS) && traits.hasSetting() && valve.getSetting() >= 0) {
            entries.add(Section.STATUS, Literals.VALVE__STATUS, Line.of(valve, valve.getSetting()));
        }
    }
}
