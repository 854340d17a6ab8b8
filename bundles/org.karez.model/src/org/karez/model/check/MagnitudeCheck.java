package org.karez.model.check;

import java.time.Duration;
import java.util.function.Consumer;
import org.karez.model.EnergyOptions;
import org.karez.model.HydraulicOptions;
import org.karez.model.Junction;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.LevelControl;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.Pump;
import org.karez.model.QualityAnalysis;
import org.karez.model.QualityOptions;
import org.karez.model.Tank;
import org.karez.model.TimeOptions;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemSink;
import org.karez.model.problem.QuickFix;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;
import org.karez.model.text.Texts;
import org.karez.model.units.Quantity;
import org.karez.model.units.Units;

/**
 * Values are of the usual order of magnitude. One that is not was probably typed in another unit, or with the wrong
 * sign.
 */
public final class MagnitudeCheck implements Check {
    private static final double LOWEST_EFFICIENCY_PERCENT = 1;
    private static final double HIGHEST_SPECIFIC_GRAVITY = 15;
    private static final double HIGHEST_RELATIVE_SPEED = 10;
    private static final double HIGHEST_PRESSURE_METRES = 300;
    private static final double WIDEST_TANK_METRES = 10_000;

    @Override
    public boolean onlyWarns() {
        return true;
    }

    @Override
    public void inspect(Network network, ProblemSink problems) {
        inspectOptions(network, problems);
        inspectTimes(network, problems);
        Units units = Units.of(network);
        for (Link link : network.getLinks()) {
            if (link instanceof Pump pump && pump.getSpeed() > HIGHEST_RELATIVE_SPEED) {
                problems.accept(ModelFault.SPEED_NOT_RELATIVE
                        .warning(Names.of(pump), pump.getSpeed())
                        .about(pump, Literals.PUMP__SPEED));
            }
        }
        for (Node node : network.getNodes()) {
            if (node instanceof Tank tank
                    && tank.getVolumeCurve() == null
                    && metres(tank.getDiameter(), Quantity.LENGTH, units) > WIDEST_TANK_METRES) {
                problems.accept(ModelFault.TANK_TOO_WIDE
                        .warning(Names.of(tank), tank.getDiameter(), units.symbol(Quantity.LENGTH))
                        .about(tank, Literals.TANK__DIAMETER));
            }
        }
        for (LevelControl control : Networks.only(LevelControl.class, network.getControls())) {
            if (control.getNode() instanceof Junction junction
                    && control.getThreshold() > junction.getElevation()
                    && metres(control.getThreshold(), Quantity.PRESSURE, units) > HIGHEST_PRESSURE_METRES) {
                problems.accept(ModelFault.HEAD_FOR_PRESSURE
                        .warning(Names.of(junction), control.getThreshold(), units.symbol(Quantity.PRESSURE))
                        .about(control, Literals.LEVEL_CONTROL__THRESHOLD));
            }
        }
    }

    private static double metres(double value, Quantity quantity, Units units) {
        return value / units.scale(quantity) * Units.METRES_PER_FOOT;
    }

    /** Offers the value that was probably meant. */
    private static void offer(Problem problem, double meant, ProblemSink problems) {
        double value = Numbers.rounded(meant, 12);
        problems.accept(
                problem,
                new QuickFix(
                        new Texts(MagnitudeCheck.class).get("fix.set", value),
                        subject -> subject.eSet(problem.property(), value)));
    }

    private static void inspectOptions(Network network, ProblemSink problems) {
        EnergyOptions energy = network.getEnergy();
        if (energy.getEfficiency() > 0
                && energy.getEfficiency() <= LOWEST_EFFICIENCY_PERCENT
                && network.getLinks().stream().anyMatch(Pump.class::isInstance)) {
            offer(
                    ModelFault.EFFICIENCY_AS_FRACTION
                            .warning(energy.getEfficiency())
                            .about(energy, Literals.ENERGY_OPTIONS__EFFICIENCY),
                    100 * energy.getEfficiency(),
                    problems);
        }
        HydraulicOptions hydraulics = network.getHydraulics();
        if (hydraulics.getSpecificGravity() > HIGHEST_SPECIFIC_GRAVITY) {
            offer(
                    ModelFault.DENSITY_FOR_GRAVITY
                            .warning(hydraulics.getSpecificGravity())
                            .about(hydraulics, Literals.HYDRAULIC_OPTIONS__SPECIFIC_GRAVITY),
                    1,
                    problems);
        }
        QualityOptions quality = network.getQuality();
        if (quality.getAnalysis() == QualityAnalysis.CHEMICAL
                && String.valueOf(quality.getChemicalName()).matches("(?i)chlorine|cl2")
                && quality.getBulkCoefficient() > 0
                && quality.getLimitingConcentration() == 0) {
            offer(
                    ModelFault.CHLORINE_GROWS
                            .warning(quality.getBulkCoefficient())
                            .about(quality, Literals.QUALITY_OPTIONS__BULK_COEFFICIENT),
                    -quality.getBulkCoefficient(),
                    problems);
        }
    }

    private static void inspectTimes(Network network, Consumer<Problem> problems) {
        TimeOptions times = network.getTimes();
        String end = Numbers.shortClock(times.getDuration());
        if (times.getDuration() > 0 && times.getReportStart() > times.getDuration()) {
            problems.accept(ModelFault.REPORT_START_AFTER_END
                    .warning(Numbers.shortClock(times.getReportStart()), end)
                    .about(times, Literals.TIME_OPTIONS__REPORT_START));
        }
        if (times.getDuration() > 0
                && times.getPatternStep()
                        > Math.max(times.getDuration(), Duration.ofDays(1).toSeconds())
                && network.getPatterns().stream()
                        .anyMatch(pattern -> pattern.getMultipliers().size() > 1)) {
            problems.accept(ModelFault.PATTERN_STEP_AFTER_END
                    .warning(Numbers.shortClock(times.getPatternStep()), end)
                    .about(times, Literals.TIME_OPTIONS__PATTERN_STEP));
        }
    }
}
