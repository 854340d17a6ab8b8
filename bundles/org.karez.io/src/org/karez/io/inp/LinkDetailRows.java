package org.karez.io.inp;

import java.util.function.DoubleUnaryOperator;
import org.eclipse.emf.ecore.EAttribute;
import org.karez.model.Element;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Link;
import org.karez.model.LinkState;
import org.karez.model.Pipe;
import org.karez.model.PipeStatus;
import org.karez.model.Pump;
import org.karez.model.Tank;
import org.karez.model.Valve;
import org.karez.model.ValveTraits;
import org.karez.model.check.ModelFault;
import org.karez.model.text.Names;

/** [STATUS], [DIAMETERS], [ROUGHNESS] and [LEAKAGE], and the lines of [ENERGY] and [REACTIONS] that name an element. */
final class LinkDetailRows {
    private final ReadContext context;
    private final OptionRows options;

    LinkDetailRows(ReadContext context, OptionRows options) {
        this.context = context;
        this.options = options;
    }

    /** With three items, the first two are a range of IDs. */
    void status(Row row) {
        if (!row.has(2)) {
            return;
        }
        int last = row.count() - 1;
        LinkState state = Keywords.LINK_STATES.find(row.word(last));
        double setting = state == null ? row.number(last) : Double.NaN;
        if (last > 1) {
            row.claimMany();
            for (Link link : context.links.range(row.word(0), row.word(1))) {
                start(link, state, setting);
            }
            return;
        }
        Link link = row.find(0, context.links);
        if (link instanceof Pipe pipe && pipe.getStatus() == PipeStatus.CHECK_VALVE) {
            row.report(ModelFault.CHECK_VALVE_CONTROLLED.error(Names.of(link)), 0);
        } else if (link instanceof Valve valve && !ValveTraits.of(valve).hasSetting() && state == null) {
            row.report(ModelFault.GPV_SETTING.error(Names.of(link)), 0);
        } else if (link != null && setting < 0) {
            row.report(ModelFault.NEGATIVE_SETTING.error(Names.of(link), setting), last);
        } else if (link != null) {
            row.claim(link, statusOf(link));
            start(link, state, setting);
        }
    }

    /** The property that a line of [STATUS] stands for. */
    static EAttribute statusOf(Link link) {
        return link instanceof Pipe
                ? Literals.PIPE__STATUS
                : link instanceof Pump ? Literals.PUMP__CLOSED : Literals.VALVE__STATUS;
    }

    /**
     * Sets a link's initial status or, with no state, its setting. As in EPANET, OPEN also sets a pump's speed to 1.
     */
    private static void start(Link link, LinkState state, double setting) {
        boolean fixed = state == LinkState.OPEN || state == LinkState.CLOSED;
        if (link instanceof Pipe pipe && fixed && pipe.getStatus() != PipeStatus.CHECK_VALVE) {
            pipe.setStatus(state == LinkState.OPEN ? PipeStatus.OPEN : PipeStatus.CLOSED);
        } else if (link instanceof Pump pump && (fixed || setting >= 0)) {
            pump.setClosed(state == LinkState.CLOSED || setting == 0);
            if (!pump.isClosed()) {
                pump.setSpeed(fixed ? 1 : setting);
            }
        } else if (link instanceof Valve valve) {
            valve.setStatus(fixed ? state : LinkState.ACTIVE);
            if (setting >= 0) {
                valve.setSetting(setting);
            }
        }
    }

    /** EPANET 1's changes of roughness, to all pipes or to some. */
    void roughness(Row row) {
        context.versionOne = true;
        if (!row.has(2)) {
            return;
        }
        if (row.count() > 2) {
            Ranges.set(row, 0, context.links, Pipe.class, Literals.PIPE__ROUGHNESS, 202);
        } else if (context.links.find(row.word(0)) == null && (row.matches(0, "ADD") || row.matches(0, "MULT"))) {
            row.claimMany();
            double amount = row.number(1);
            if (!Double.isNaN(amount)) {
                changeRoughness(row.matches(0, "ADD") ? value -> value + amount : value -> value * amount);
            }
        } else {
            Pipe pipe = row.as(Pipe.class, row.find(0, context.links), 0);
            if (pipe != null) {
                row.claim(pipe, Literals.PIPE__ROUGHNESS);
                row.read(1, pipe, Literals.PIPE__ROUGHNESS, 202);
            }
        }
    }

    private void changeRoughness(DoubleUnaryOperator change) {
        for (Link link : context.network.getLinks()) {
            if (link instanceof Pipe pipe) {
                pipe.setRoughness(change.applyAsDouble(pipe.getRoughness()));
            }
        }
    }

    void diameter(Row row) {
        Link link = row.has(2) ? row.find(0, context.links) : null;
        if (link instanceof Valve) {
            row.read(1, link, Literals.VALVE__DIAMETER, 202);
        } else if (row.as(Pipe.class, link, 0) != null) {
            row.read(1, link, Literals.PIPE__DIAMETER, 202);
        }
    }

    void leakage(Row row) {
        Pipe pipe = row.has(3) ? row.as(Pipe.class, row.find(0, context.links), 0) : null;
        if (pipe != null) {
            row.claim(pipe, Literals.PIPE__LEAK_AREA);
            row.read(1, pipe, Literals.PIPE__LEAK_AREA, 209);
            row.read(2, pipe, Literals.PIPE__LEAK_EXPANSION, 209);
            row.endsAfter(3);
        }
    }

    void energy(Row row) {
        if (!row.matches(0, "PUMP")) {
            options.option(row);
        } else if (row.has(4)) {
            if (context.links.find(row.word(1)) instanceof Pump pump) {
                pumpEnergy(row, pump);
            } else {
                row.report(InpFault.UNDEFINED_PUMP.error(row.quoted(1)), 1);
            }
        }
    }

    private void pumpEnergy(Row row, Pump pump) {
        if (row.matches(2, "PRICE")) {
            row.claim(pump, Literals.PUMP__ENERGY_PRICE);
            row.read(3, pump, Literals.PUMP__ENERGY_PRICE, 217);
        } else if (row.matches(2, "PATT")) {
            row.claim(pump, Literals.PUMP__PRICE_PATTERN);
            row.refer(3, pump, Literals.PUMP__PRICE_PATTERN, context.patterns);
        } else if (row.matches(2, "EFFI")) {
            row.claim(pump, Literals.PUMP__EFFICIENCY_CURVE);
            row.refer(3, pump, Literals.PUMP__EFFICIENCY_CURVE, context.curves);
        } else {
            row.unexpected(2, 201);
        }
    }

    void reaction(Row row) {
        if (row.matches(0, "BULK")) {
            coefficient(row, context.links, Pipe.class, Literals.PIPE__BULK_COEFFICIENT);
        } else if (row.matches(0, "WALL")) {
            coefficient(row, context.links, Pipe.class, Literals.PIPE__WALL_COEFFICIENT);
        } else if (row.matches(0, "TANK")) {
            coefficient(row, context.nodes, Tank.class, Literals.TANK__BULK_COEFFICIENT);
        } else {
            options.option(row);
        }
    }

    /** EPANET ignores a line that is too short or names no element, so those are only warnings. */
    private static void coefficient(
            Row row, ElementsById<?> catalogue, Class<? extends Element> kind, EAttribute rate) {
        if (row.count() < 3) {
            row.report(InpFault.NO_VALUE.warning(row.rest(0)), 0);
        } else if (row.count() > 3) {
            Ranges.set(row, 1, catalogue, kind, rate, 202);
        } else {
            Element element = row.as(kind, row.findOrSkip(1, catalogue), 1);
            if (element != null) {
                row.claim(element, rate);
                row.read(2, element, rate, 202);
            }
        }
    }
}
