package org.karez.model.check;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.karez.model.Curve;
import org.karez.model.EnergyOptions;
import org.karez.model.HeadLossFormula;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Link;
import org.karez.model.MixingModel;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.Pattern;
import org.karez.model.Pipe;
import org.karez.model.Pump;
import org.karez.model.Tank;
import org.karez.model.Valve;
import org.karez.model.ValveTraits;
import org.karez.model.ValveType;
import org.karez.model.geometry.Point;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemSink;
import org.karez.model.text.Names;
import org.karez.model.units.Quantity;
import org.karez.model.units.Units;

/** Finds values that are physically impossible. EPANET runs such models, so these are warnings. */
public final class PhysicsCheck implements Check {
    private static final double FULL = 100;

    /** Calibrated models have Hazen-Williams coefficients far above the 150 of a new pipe, but not this far. */
    private static final double SMOOTHEST_C = 1000;

    /** The range of most Hazen-Williams coefficients. Hardly any pipe has such a roughness height. */
    private static final double LOW_C = 80;

    private static final double HIGH_C = 160;

    @Override
    public boolean onlyWarns() {
        return true;
    }

    @Override
    public void inspect(Network network, ProblemSink problems) {
        EnergyOptions energy = network.getEnergy();
        if (energy.getEfficiency() > FULL) {
            problems.accept(ModelFault.EFFICIENCY_ABOVE_FULL
                    .warning(Names.of(energy), energy.getEfficiency())
                    .about(energy, Literals.ENERGY_OPTIONS__EFFICIENCY));
        }
        network.getNodes().forEach(node -> inspect(node, problems));
        for (Link link : network.getLinks()) {
            if (link instanceof Pump pump) {
                inspect(pump, problems);
            } else if (link instanceof Valve valve) {
                inspect(valve, problems);
            }
        }
        inspectRoughness(network, problems);
    }

    private static void inspect(Node node, Consumer<Problem> problems) {
        if (node.getSource() != null && node.getSource().getStrength() < 0) {
            problems.accept(ModelFault.NEGATIVE_SOURCE
                    .warning(Names.of(node), node.getSource().getStrength())
                    .about(node, Literals.NODE__SOURCE));
        }
        if (!(node instanceof Tank tank)) {
            return;
        }
        if (tank.getMixingModel() == MixingModel.TWO_COMPARTMENT && tank.getMixingFraction() > 1) {
            problems.accept(ModelFault.MIXING_ABOVE_FULL
                    .warning(Names.of(tank), tank.getMixingFraction())
                    .about(tank, Literals.TANK__MIXING_FRACTION));
        }
        if (values(tank.getVolumeCurve()).anyMatch(volume -> volume < 0)) {
            problems.accept(ModelFault.NEGATIVE_VOLUME
                    .warning(Names.of(tank), tank.getVolumeCurve().getId())
                    .about(tank, Literals.TANK__VOLUME_CURVE));
        }
    }

    private static void inspect(Pump pump, Consumer<Problem> problems) {
        double best = values(pump.getEfficiencyCurve()).max().orElse(0);
        if (best > FULL) {
            problems.accept(ModelFault.EFFICIENCY_ABOVE_FULL
                    .warning(Names.of(pump), best)
                    .about(pump, Literals.PUMP__EFFICIENCY_CURVE));
        }
        Pattern speeds = pump.getSpeedPattern();
        if (speeds != null && speeds.getMultipliers().stream().anyMatch(speed -> speed < 0)) {
            problems.accept(ModelFault.NEGATIVE_SPEED
                    .warning(Names.of(pump), speeds.getId())
                    .about(pump, Literals.PUMP__SPEED_PATTERN));
        }
    }

    /** Checks a valve's setting. A PRV or a PSV may have a negative one. */
    private static void inspect(Valve valve, Consumer<Problem> problems) {
        ValveType type = valve.getType();
        ValveTraits traits = ValveTraits.of(type);
        if (valve.getSetting() < 0 && traits.hasSetting() && !traits.holdsPressure()) {
            problems.accept(ModelFault.NEGATIVE_VALVE_SETTING
                    .warning(Names.of(valve), type, valve.getSetting())
                    .about(valve, Literals.VALVE__SETTING));
        } else if (traits.isPositional() && valve.getSetting() > FULL) {
            problems.accept(ModelFault.OPENING_ABOVE_FULL
                    .warning(Names.of(valve), valve.getSetting())
                    .about(valve, Literals.VALVE__SETTING));
        }
    }

    /**
     * Checks roughness. The usual cause is the wrong formula, which affects every pipe, so there is a single warning.
     */
    private static void inspectRoughness(Network network, Consumer<Problem> problems) {
        Units units = Units.of(network);
        double heightPerDiameter = units.scale(Quantity.ROUGHNESS) / units.scale(Quantity.DIAMETER);
        List<Pipe> odd = Networks.only(Pipe.class, network.getLinks()).stream()
                .filter(pipe -> pipe.getRoughness() > 0
                        && pipe.getDiameter() > PipeSizeCheck.PLACEHOLDER
                        && switch (units.formula()) {
                            case HAZEN_WILLIAMS -> pipe.getRoughness() < 1 || pipe.getRoughness() > SMOOTHEST_C;
                            case DARCY_WEISBACH -> pipe.getRoughness() > pipe.getDiameter() * heightPerDiameter / 2;
                            case CHEZY_MANNING -> pipe.getRoughness() >= 1;
                        })
                .toList();
        List<Pipe> pipes = Networks.only(Pipe.class, network.getLinks());
        List<Pipe> likeC = units.formula() != HeadLossFormula.DARCY_WEISBACH
                ? List.of()
                : pipes.stream()
                        .filter(pipe -> pipe.getRoughness() >= LOW_C && pipe.getRoughness() <= HIGH_C)
                        .toList();
        if (4 * likeC.size() > 3 * pipes.size()) {
            Pipe first = likeC.getFirst();
            problems.accept(ModelFault.C_FOR_HEIGHT
                    .warning(Names.of(first), first.getRoughness())
                    .about(network.getHydraulics(), Literals.HYDRAULIC_OPTIONS__HEAD_LOSS_FORMULA));
        } else if (!odd.isEmpty()) {
            Pipe first = odd.getFirst();
            String named = Names.ofAll(odd);
            Problem problem = units.formula() == HeadLossFormula.DARCY_WEISBACH
                    ? ModelFault.ROUGHER_THAN_WIDE.warning(named, first.getRoughness())
                    : ModelFault.ROUGHNESS_OF_OTHER_FORMULA.warning(
                            named, Names.of(units.formula()), first.getRoughness());
            problems.accept(problem.about(first, Literals.PIPE__ROUGHNESS));
        }
    }

    private static DoubleStream values(Curve curve) {
        return curve == null ? DoubleStream.empty() : curve.getPoints().stream().mapToDouble(Point::y);
    }
}
