package org.karez.toolkit;

import org.karez.model.Link;
import org.karez.model.LinkState;
import org.karez.model.Links;
import org.karez.model.Network;
import org.karez.model.Pipe;
import org.karez.model.PipeStatus;
import org.karez.model.Pump;
import org.karez.model.Valve;
import org.karez.model.ValveType;
import org.karez.simulation.CurrentValues;
import org.karez.simulation.LinkStatus;
import org.karez.simulation.variables.Variables;

/** Reads EPANET's numbered properties of links. A kind of link that lacks one has zero for it. */
final class LinkGetters {
    /** What {@link EN#STATUS} and {@link EN#INITSTATUS} are for a valve that regulates. */
    private static final int ACTIVE = 2;

    private LinkGetters() {}

    static double get(OpenModel model, int index, int property) {
        Link link = model.links.at(index);
        ErrorCode.require(property >= EN.DIAMETER && property <= EN.VALVE_TYPE, ErrorCode.PARAMETER);
        CurrentValues gauges = model.solverState.gauges;
        return switch (property) {
            case EN.FLOW, EN.VELOCITY, EN.HEADLOSS, EN.ENERGY, EN.PUMP_STATE, EN.PUMP_EFFIC, EN.LINK_LEAKAGE ->
                gauges == null ? 0 : result(gauges, link, index - 1, property);
            case EN.STATUS -> statusCode(link, model.linkStates.status(index));
            case EN.SETTING -> setting(model, link, index);
            case EN.LINKQUAL ->
                model.solverState.quality == null
                        ? 0
                        : model.solverState.quality.gauges().linkQuality(index - 1);
            case EN.LINK_INCONTROL -> ElementRemoval.controlsOn(model, link).isEmpty() ? 0 : 1;
            case EN.VALVE_TYPE -> link instanceof Valve ? LinkKinds.of(link) : 0;
            default ->
                switch (link) {
                    case Pipe pipe -> ofPipe(model.network, pipe, property);
                    case Pump pump -> ofPump(model, pump, property);
                    default -> ofValve(model, (Valve) link, property);
                };
        };
    }

    private static double statusCode(Link link, LinkStatus status) {
        return status.isClosed() ? EN.CLOSED : status == LinkStatus.OPEN || !(link instanceof Valve) ? EN.OPEN : ACTIVE;
    }

    private static double setting(OpenModel model, Link link, int index) {
        if (link instanceof Pipe || (LinkKinds.of(link) == EN.GPV && model.solverState.gauges != null)) {
            return get(model, index, EN.INITSETTING);
        }
        double setting = model.linkStates.setting(index);
        return Double.isNaN(setting) ? 0 : setting;
    }

    private static double result(CurrentValues gauges, Link link, int index, int property) {
        LinkStatus status = gauges.status(index);
        return switch (property) {
            case EN.FLOW -> gauges.flow(index);
            case EN.VELOCITY -> gauges.velocity(index);
            case EN.HEADLOSS -> gauges.headLoss(index);
            case EN.ENERGY -> gauges.power(index);
            case EN.PUMP_EFFIC ->
                link instanceof Pump
                        ? gauges.efficiency(index)
                        : gauges.status(index).isClosed() ? 0 : 1;
            case EN.LINK_LEAKAGE -> gauges.leakage(index);
            default -> {
                if (link instanceof Pump
                        && !status.isClosed()
                        && (gauges.isBeyondCurve(index) || gauges.flow(index) < 0)) {
                    yield gauges.flow(index) < 0 ? EN.PUMP_XHEAD : EN.PUMP_XFLOW;
                }
                yield status.ordinal() + (status.ordinal() >= EN.PUMP_XFLOW ? 1 : 0);
            }
        };
    }

    private static double ofPipe(Network network, Pipe pipe, int property) {
        return switch (property) {
            case EN.DIAMETER -> pipe.getDiameter();
            case EN.LENGTH -> pipe.getLength();
            case EN.ROUGHNESS, EN.INITSETTING -> pipe.getRoughness();
            case EN.MINORLOSS -> pipe.getMinorLoss();
            case EN.INITSTATUS -> pipe.getStatus() == PipeStatus.CLOSED ? EN.CLOSED : EN.OPEN;
            case EN.KBULK -> Variables.BULK_COEFFICIENT.number(pipe, network);
            case EN.KWALL -> Links.wallCoefficient(pipe, network);
            case EN.LEAK_AREA -> pipe.getLeakArea();
            case EN.LEAK_EXPAN -> pipe.getLeakExpansion();
            default -> 0;
        };
    }

    private static double ofPump(OpenModel model, Pump pump, int property) {
        return switch (property) {
            case EN.INITSTATUS -> pump.isClosed() ? EN.CLOSED : EN.OPEN;
            case EN.INITSETTING -> pump.getSpeed();
            case EN.LINKPATTERN -> model.patterns.indexOf(pump.getSpeedPattern());
            case EN.PUMP_POWER -> pump.getHeadCurve() == null ? pump.getPower() : 0;
            case EN.PUMP_HCURVE -> model.curves.indexOf(pump.getHeadCurve());
            case EN.PUMP_ECURVE -> model.curves.indexOf(pump.getEfficiencyCurve());
            case EN.PUMP_ECOST -> pump.getEnergyPrice();
            case EN.PUMP_EPAT -> model.patterns.indexOf(pump.getPricePattern());
            default -> 0;
        };
    }

    private static double ofValve(OpenModel model, Valve valve, int property) {
        boolean general = valve.getType() == ValveType.GPV;
        return switch (property) {
            case EN.DIAMETER -> valve.getDiameter();
            case EN.MINORLOSS -> valve.getMinorLoss();
            case EN.INITSTATUS ->
                valve.getStatus() == LinkState.CLOSED
                        ? EN.CLOSED
                        : valve.getStatus() == LinkState.OPEN || general ? EN.OPEN : ACTIVE;
            case EN.INITSETTING -> general ? model.curves.indexOf(valve.getCurve()) : valve.getSetting();
            case EN.GPV_CURVE -> general ? model.curves.indexOf(valve.getCurve()) : 0;
            case EN.PCV_CURVE -> valve.getType() == ValveType.PCV ? model.curves.indexOf(valve.getCurve()) : 0;
            default -> 0;
        };
    }
}
