package org.karez.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.karez.model.Demand;
import org.karez.model.DemandModel;
import org.karez.model.Junction;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.PipeStatus;
import org.karez.model.Pump;
import org.karez.model.Valve;
import org.karez.model.ValveType;
import org.karez.model.geometry.Point;
import org.karez.simulation.results.Period;
import org.karez.simulation.results.Variable;

/**
 * Checks reported results against the textbook laws in SI units. It uses nothing of the solver: not its code, its
 * units or its rounded constants, which is why a loss may be off by a small share of itself.
 */
record Physics(Simulation simulation, Period period) {
    private static final double G = 9.81;
    private static final double VISCOSITY = 1.022e-6;
    private static final double LITRES = 0.01;
    private static final double METRES = 0.005;

    void assertMassBalance() {
        for (Node node : simulation.nodes()) {
            double inflow = 0;
            for (Link link : simulation.links()) {
                inflow += link.getTo() == node ? flow(link) : link.getFrom() == node ? -flow(link) : 0;
            }
            assertThat(inflow).as("inflow at %s", node.getId()).isCloseTo(of(node, Variable.DEMAND), within(LITRES));
            if (node instanceof Junction junction) {
                assertThat(inflow).as("outflow at %s", node.getId()).isCloseTo(outflow(junction), within(LITRES));
            }
        }
    }

    private double outflow(Junction junction) {
        Network network = simulation.network();
        double pressure = of(junction, Variable.HEAD) - junction.getElevation();
        double outflow = 0;
        for (Demand demand : junction.getDemands()) {
            List<Double> factors = demand.getPattern() == null
                    ? List.of(1.0)
                    : demand.getPattern().getMultipliers();
            outflow += demand.getBaseFlow() * factors.get((int) (period.time() / 3600 % factors.size()));
        }
        if (network.getHydraulics().getDemandModel() == DemandModel.PRESSURE_DRIVEN) {
            outflow *= Math.sqrt(Math.clamp(pressure / network.getHydraulics().getRequiredPressure(), 0, 1));
        }
        outflow += junction.getEmitterCoefficient() * Math.signum(pressure) * Math.sqrt(Math.abs(pressure));
        for (Link link : simulation.links()) {
            if (link instanceof Pipe pipe && (link.getFrom() == junction || link.getTo() == junction) && pressure > 0) {
                double share = link.getFrom() instanceof Junction && link.getTo() instanceof Junction ? 0.5 : 1;
                double area = (pipe.getLeakArea() + pipe.getLeakExpansion() * pressure) * pipe.getLength() / 100 * 1e-6;
                outflow += 1000 * share * 0.6 * area * Math.sqrt(2 * G * pressure);
            }
        }
        return outflow;
    }

    void assertEnergyBalance() {
        for (Link link : simulation.links()) {
            LinkStatus status = LinkStatus.at((int) period.column(Variable.STATUS)[simulation.indexOf(link)]);
            double drop = of(link.getFrom(), Variable.HEAD) - of(link.getTo(), Variable.HEAD);
            if (status.isClosed()) {
                assertRightlyClosed(link, drop);
            } else if (link instanceof Valve valve && status == LinkStatus.ACTIVE && valve.getType() != ValveType.TCV) {
                assertRegulating(valve, drop);
            } else {
                double loss = loss(link, flow(link) / 1000);
                assertThat(drop)
                        .as("loss in %s", link.getId())
                        .isCloseTo(loss, within(METRES + 0.003 * Math.abs(loss)));
            }
        }
    }

    private void assertRightlyClosed(Link link, double drop) {
        assertThat(flow(link)).isZero();
        if (link instanceof Pipe pipe && pipe.getStatus() == PipeStatus.CHECK_VALVE) {
            assertThat(drop).as("across the shut check valve %s", link.getId()).isLessThan(METRES);
        }
    }

    private void assertRegulating(Valve valve, double drop) {
        double held = switch (valve.getType()) {
            case PRV -> of(valve.getTo(), Variable.PRESSURE);
            case PSV -> of(valve.getFrom(), Variable.PRESSURE);
            default -> flow(valve);
        };
        assertThat(held).as("held by %s", valve.getId()).isCloseTo(valve.getSetting(), within(METRES));
        assertThat(drop).as("across %s", valve.getId()).isGreaterThan(-METRES);
        assertThat(flow(valve)).isGreaterThan(-LITRES);
    }

    private double loss(Link link, double flow) {
        if (link instanceof Pump pump) {
            Point design = pump.getHeadCurve().getPoints().get(0);
            double share = 1000 * flow / design.x();
            return design.y() * (share * share - 4 * pump.getSpeed() * pump.getSpeed()) / 3;
        }
        if (link instanceof Valve valve) {
            double coefficient = valve.getType() == ValveType.TCV ? valve.getSetting() : valve.getMinorLoss();
            return coefficient * velocityHead(flow, valve.getDiameter() / 1000);
        }
        Pipe pipe = (Pipe) link;
        double d = pipe.getDiameter() / 1000;
        double r = pipe.getRoughness();
        double slope = switch (simulation.network().getHydraulics().getHeadLossFormula()) {
            case HAZEN_WILLIAMS ->
                10.667 * Math.signum(flow) * Math.pow(Math.abs(flow) / r, 1.852) / Math.pow(d, 4.871);
            case CHEZY_MANNING -> 10.24 * r * r * flow * Math.abs(flow) / Math.pow(d, 5.333);
            case DARCY_WEISBACH -> frictionFactor(flow, d, r / 1000) / d * velocityHead(flow, d);
        };
        return slope * pipe.getLength() + pipe.getMinorLoss() * velocityHead(flow, d);
    }

    /** Below Re = 4000 the losses here are under the tolerance in head, whichever law is taken. */
    private static double frictionFactor(double flow, double diameter, double roughness) {
        double reynolds = Math.max(4 * Math.abs(flow) / (Math.PI * diameter * VISCOSITY), 4000);
        return 0.25 / Math.pow(Math.log10(roughness / (3.7 * diameter) + 5.74 / Math.pow(reynolds, 0.9)), 2);
    }

    private static double velocityHead(double flow, double diameter) {
        double velocity = flow / (Math.PI * diameter * diameter / 4);
        return velocity * Math.abs(velocity) / (2 * G);
    }

    private double flow(Link link) {
        return period.column(Variable.FLOW)[simulation.indexOf(link)];
    }

    private double of(Node node, Variable variable) {
        return period.column(variable)[simulation.indexOf(node)];
    }
}
