package org.karez.io.inp;

import static org.karez.model.KarezFactory.eINSTANCE;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.karez.model.Curve;
import org.karez.model.CurveType;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Link;
import org.karez.model.Pipe;
import org.karez.model.PipeStatus;
import org.karez.model.Pump;
import org.karez.model.Valve;
import org.karez.model.ValveTraits;
import org.karez.model.ValveType;
import org.karez.model.geometry.Point;
import org.karez.model.problem.Location;
import org.karez.model.text.Names;
import org.karez.model.units.Units;

/** [PIPES], [PUMPS] and [VALVES]. */
final class LinkRows {
    private static final List<EAttribute> PIPE_SIZES =
            List.of(Literals.PIPE__LENGTH, Literals.PIPE__DIAMETER, Literals.PIPE__ROUGHNESS);

    private final ReadContext context;

    LinkRows(ReadContext context) {
        this.context = context;
    }

    /** Reads a link's ID and nodes. Returns whether the line has the minimum number of items. */
    private boolean define(Row row, Link link, int least) {
        context.links.define(row, link);
        link.setDescription(row.comment());
        row.refer(1, link, Literals.LINK__FROM, context.nodes);
        row.refer(2, link, Literals.LINK__TO, context.nodes);
        return row.has(least);
    }

    void pipe(Row row) {
        Pipe pipe = eINSTANCE.createPipe();
        if (lacksEnds(row)) {
            context.links.define(row, pipe);
            row.report(
                    InpFault.NO_END_NODES
                            .error(Names.of(pipe), row.quoted(1), row.quoted(2), row.form())
                            .about(pipe),
                    1);
            return;
        }
        if (!define(row, pipe, 3)) {
            return;
        }
        for (int i = 0; i < PIPE_SIZES.size(); i++) {
            if (3 + i < row.count()) {
                row.read(3 + i, pipe, PIPE_SIZES.get(i), 202);
            } else {
                assumeSize(pipe, PIPE_SIZES.get(i), row.place(0), row.form());
            }
        }
        // The status may stand in the place of the minor loss.
        PipeStatus status = row.count() == 7 ? Keywords.PIPE_STATUSES.find(row.word(6)) : null;
        if (status == null) {
            row.read(6, pipe, Literals.PIPE__MINOR_LOSS, 202);
            status = row.count() > 7 ? row.choice(7, Keywords.PIPE_STATUSES) : null;
        }
        pipe.setStatus(status);
        row.endsAfter(8);
    }

    /** Whether a pipe's sizes stand where its nodes should, as when a table with no such columns was pasted. */
    private boolean lacksEnds(Row row) {
        return row.count() > 3
                && !row.isNumber(5)
                && IntStream.of(1, 2).allMatch(i -> row.isNumber(i) && context.nodes.find(row.word(i)) == null);
    }

    /** EPANET 2.3's values for what a pipe's line leaves out. */
    private void assumeSize(Pipe pipe, EAttribute size, Location place, String form) {
        context.atEnd(() -> {
            Units units = Units.of(context.network);
            double value = switch (PIPE_SIZES.indexOf(size)) {
                case 0 -> units.isMetric() ? 100 : 330;
                case 1 -> units.isMetric() ? 254 : 10;
                default ->
                    switch (units.formula()) {
                        case HAZEN_WILLIAMS -> 130;
                        case DARCY_WEISBACH -> 0.0005;
                        case CHEZY_MANNING -> 0.01;
                    };
            };
            pipe.eSet(size, value);
            context.assume(InpFault.DEFAULTS_ASSUMED
                    .warning(Names.of(pipe), Names.of(size), value, form)
                    .at(place));
        });
    }

    void pump(Row row) {
        Pump pump = eINSTANCE.createPump();
        define(row, pump, 3);
        if (row.isNumber(3)) {
            pumpOfVersionOne(row, pump);
            return;
        }
        for (int i = 3; i < row.count(); i += 2) {
            if (i + 1 == row.count()) {
                row.report(InpFault.NO_VALUE.warning(row.quoted(i)), i);
            } else if (row.matches(i, "HEAD")) {
                row.refer(i + 1, pump, Literals.PUMP__HEAD_CURVE, context.curves);
            } else if (row.matches(i, "POWER")) {
                row.read(i + 1, pump, Literals.PUMP__POWER, 202);
            } else if (row.matches(i, "SPEE")) {
                row.read(i + 1, pump, Literals.PUMP__SPEED, 202);
            } else if (row.matches(i, "PATT")) {
                row.refer(i + 1, pump, Literals.PUMP__SPEED_PATTERN, context.patterns);
            } else {
                row.unexpected(i, 201);
                return;
            }
        }
    }

    /** A power; or h1 q1; or h0 h1 q1 h2 q2, and perhaps a highest flow, which EPANET 2 has no use for. */
    private void pumpOfVersionOne(Row row, Pump pump) {
        context.versionOne = true;
        int numbers = row.count() - 3;
        if (numbers == 1) {
            row.read(3, pump, Literals.PUMP__POWER, 202);
            return;
        }
        if (numbers != 2 && numbers != 5 && numbers != 6) {
            row.report(InpFault.PUMP_NUMBERS.error(Names.of(pump), numbers).about(pump), 3);
            return;
        }
        Curve curve = eINSTANCE.createCurve();
        curve.setType(CurveType.PUMP);
        if (numbers == 2) {
            curve.getPoints().add(new Point(row.number(4), row.number(3)));
        } else {
            curve.getPoints().add(new Point(0, row.number(3)));
            curve.getPoints().add(new Point(row.number(5), row.number(4)));
            curve.getPoints().add(new Point(row.number(7), row.number(6)));
        }
        context.curves.invent(pump.getId(), curve);
        pump.setHeadCurve(curve);
    }

    void valve(Row row) {
        Valve valve = eINSTANCE.createValve();
        // Until its type has been read it is a TCV, which no check objects to.
        valve.setType(ValveType.TCV);
        boolean complete = define(row, valve, 5);
        row.read(3, valve, Literals.VALVE__DIAMETER, 202);
        ValveType type = complete ? row.choice(4, Keywords.VALVE_TYPES) : null;
        if (type == null) {
            return;
        }
        valve.setType(type);
        ValveTraits traits = ValveTraits.of(type);
        if (traits.needsCurve()) {
            row.refer(5, valve, Literals.VALVE__CURVE, context.curves);
        } else if (row.count() == 5) {
            String property = Names.of(Literals.VALVE__SETTING);
            row.assume(InpFault.DEFAULTS_ASSUMED.warning(Names.of(valve), property, 0, row.form()));
        } else {
            row.read(5, valve, Literals.VALVE__SETTING, 202);
        }
        row.read(6, valve, Literals.VALVE__MINOR_LOSS, 202);
        if (traits.hasOptionalCurve()) {
            row.refer(7, valve, Literals.VALVE__CURVE, context.curves);
        }
        row.endsAfter(traits.hasOptionalCurve() ? 8 : 7);
    }
}
