package org.karez.toolkit;

import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Link;
import org.karez.model.LinkState;
import org.karez.model.Pipe;
import org.karez.model.PipeStatus;
import org.karez.model.Pump;
import org.karez.model.Valve;
import org.karez.model.ValveType;
import org.karez.model.property.Property;

/** Sets EPANET's numbered properties of links. As in EPANET, most that a kind of link lacks are ignored. */
final class LinkSetters {
    private static final Set<Integer> READ_ONLY = Set.of(
            EN.FLOW,
            EN.VELOCITY,
            EN.HEADLOSS,
            EN.ENERGY,
            EN.LINKQUAL,
            EN.PUMP_STATE,
            EN.PUMP_EFFIC,
            EN.LINK_INCONTROL,
            EN.LINK_LEAKAGE);

    private LinkSetters() {}

    static void set(Session session, int index, int property, double value) {
        OpenModel model = session.model();
        Link link = model.links.at(index);
        ErrorCode.require(
                property >= EN.DIAMETER && property <= EN.VALVE_TYPE && !READ_ONLY.contains(property),
                ErrorCode.PARAMETER);
        ErrorCode.requireFinite(ErrorCode.LINK_VALUE, value);
        switch (property) {
            case EN.STATUS, EN.INITSTATUS ->
                setStatus(session, index, property == EN.INITSTATUS, ErrorCode.whole(value));
            case EN.SETTING, EN.INITSETTING -> setSetting(session, index, property == EN.INITSETTING, value);
            case EN.VALVE_TYPE -> setValveType(session.idleModel(), link, ErrorCode.whole(value));
            default -> {
                switch (link) {
                    case Pipe pipe -> setPipe(pipe, property, value);
                    case Pump pump -> setPump(model, pump, property, value);
                    default -> setValve(model, (Valve) link, property, value);
                }
            }
        }
    }

    private static void setStatus(Session session, int index, boolean initial, int status) {
        Link link = session.model.links.at(index);
        ErrorCode.require(LinkKinds.of(link) != EN.CVPIPE, ErrorCode.UNCONTROLLABLE);
        ErrorCode.require(status == EN.CLOSED || status == EN.OPEN, ErrorCode.LINK_VALUE);
        boolean open = status == EN.OPEN;
        if (!initial) {
            if (session.solverState().isRunning()) {
                session.upToDateRun().setOpen(index - 1, open);
            } else {
                session.model.linkStates.setOpen(index, open);
            }
        } else if (link instanceof Pipe pipe) {
            pipe.setStatus(open ? PipeStatus.OPEN : PipeStatus.CLOSED);
        } else if (link instanceof Pump pump) {
            pump.setClosed(!open);
        } else {
            ((Valve) link).setStatus(open ? LinkState.OPEN : LinkState.CLOSED);
        }
    }

    private static void setSetting(Session session, int index, boolean initial, double value) {
        Link link = session.model.links.at(index);
        if (link instanceof Pipe pipe) {
            setPipe(pipe, EN.ROUGHNESS, value);
            return;
        }
        ErrorCode.require(LinkKinds.of(link) != EN.GPV, ErrorCode.UNCONTROLLABLE);
        ErrorCode.require(value >= 0 || link instanceof Valve, ErrorCode.LINK_VALUE);
        if (!initial) {
            if (session.solverState().isRunning()) {
                session.upToDateRun().setSetting(index - 1, value);
            } else {
                session.model.linkStates.setSetting(index, value);
            }
        } else if (link instanceof Pump pump) {
            pump.setSpeed(value);
        } else {
            ((Valve) link).setSetting(value);
            ((Valve) link).setStatus(LinkState.ACTIVE);
        }
    }

    private static void setValveType(OpenModel model, Link link, int type) {
        ErrorCode.require(link instanceof Valve, ErrorCode.NOT_A_VALVE);
        ValveType wanted = ErrorCode.choice(ValveType.VALUES, (double) type - EN.PRV, ErrorCode.OPTION);
        LinkKinds.requireFit(model, link, type, link.getFrom(), link.getTo());
        Valve valve = (Valve) link;
        if (wanted != valve.getType()) {
            if (valve.getType() == ValveType.PCV) {
                model.formerValveCurves.put(valve, valve.getCurve());
            }
            // As in EPANET, the setting keeps its number, except that a GPV has none and a PCV opens 100% at most.
            if (wanted == ValveType.GPV || valve.getType() == ValveType.GPV) {
                valve.setSetting(0);
            } else if (wanted == ValveType.PCV) {
                valve.setSetting(Math.min(valve.getSetting(), 100));
            }
            if (valve.getType() == ValveType.GPV && valve.getStatus() == LinkState.ACTIVE) {
                // It stays open until it is given a setting.
                valve.setStatus(LinkState.OPEN);
            }
            valve.setType(wanted);
            valve.setCurve(wanted == ValveType.PCV ? model.formerValveCurves.get(valve) : null);
        }
    }

    private static void setPipe(Pipe pipe, int property, double value) {
        switch (property) {
            case EN.DIAMETER -> set(pipe, Literals.PIPE__DIAMETER, value);
            case EN.LENGTH -> set(pipe, Literals.PIPE__LENGTH, value);
            case EN.ROUGHNESS -> set(pipe, Literals.PIPE__ROUGHNESS, value);
            case EN.MINORLOSS -> set(pipe, Literals.PIPE__MINOR_LOSS, value);
            case EN.KBULK -> pipe.setBulkCoefficient(value);
            case EN.KWALL -> pipe.setWallCoefficient(value);
            case EN.LEAK_AREA -> set(pipe, Literals.PIPE__LEAK_AREA, value);
            case EN.LEAK_EXPAN -> set(pipe, Literals.PIPE__LEAK_EXPANSION, value);
            default -> {}
        }
    }

    private static void setPump(OpenModel model, Pump pump, int property, double value) {
        switch (property) {
            case EN.LINKPATTERN -> pump.setSpeedPattern(model.patterns.optional(value));
            case EN.PUMP_POWER -> {
                ErrorCode.require(value > 0, ErrorCode.LINK_VALUE);
                pump.setPower(value);
                pump.setHeadCurve(null);
            }
            case EN.PUMP_HCURVE -> {
                pump.setHeadCurve(model.curves.optional(value));
                pump.setPower(pump.getHeadCurve() == null ? pump.getPower() : 0);
            }
            case EN.PUMP_ECURVE ->
                pump.setEfficiencyCurve(
                        ErrorCode.whole(value) == 0
                                ? null
                                : ErrorCode.item(model.curves.all(), ErrorCode.whole(value), ErrorCode.PATTERN));
            case EN.PUMP_ECOST -> set(pump, Literals.PUMP__ENERGY_PRICE, value);
            case EN.PUMP_EPAT -> pump.setPricePattern(model.patterns.optional(value));
            default -> {}
        }
    }

    private static void setValve(OpenModel model, Valve valve, int property, double value) {
        if (property == EN.DIAMETER || property == EN.MINORLOSS) {
            set(valve, property == EN.DIAMETER ? Literals.VALVE__DIAMETER : Literals.VALVE__MINOR_LOSS, value);
        } else if ((property == EN.GPV_CURVE && valve.getType() == ValveType.GPV)
                || (property == EN.PCV_CURVE && valve.getType() == ValveType.PCV)) {
            valve.setCurve(model.curves.optional(value));
        }
    }

    private static void set(Link link, EAttribute attribute, double value) {
        ErrorCode.require(Property.of(attribute).range().admits(value), ErrorCode.LINK_VALUE);
        link.eSet(attribute, value);
    }
}
