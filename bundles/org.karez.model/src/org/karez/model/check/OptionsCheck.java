package org.karez.model.check;

import java.util.function.Consumer;
import org.karez.model.DemandModel;
import org.karez.model.HydraulicOptions;
import org.karez.model.HydraulicsFileUse;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Network;
import org.karez.model.QualityAnalysis;
import org.karez.model.QualityOptions;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemSink;
import org.karez.model.units.Units;

/** The options agree with each other. */
public final class OptionsCheck implements Check {
    /** The minimum range of pressure-driven demand, with an allowance for rounding in the subtraction. */
    private static final double LEAST_PRESSURE_RANGE = Units.LEAST_PRESSURE_RANGE - 1e-9;

    @Override
    public void inspect(Network network, ProblemSink problems) {
        inspect(network.getHydraulics(), problems);
        QualityOptions quality = network.getQuality();
        if (quality.getAnalysis() == QualityAnalysis.TRACE && quality.getTraceNode() == null) {
            problems.accept(ModelFault.NO_TRACE_NODE.error().about(quality, Literals.QUALITY_OPTIONS__TRACE_NODE));
        }
    }

    private static void inspect(HydraulicOptions options, Consumer<Problem> problems) {
        if (options.isSetRequiredPressure()
                && options.getRequiredPressure() - options.getMinimumPressure() < LEAST_PRESSURE_RANGE) {
            problems.accept(ModelFault.PRESSURE_LIMITS
                    .error(options.getRequiredPressure(), options.getMinimumPressure())
                    .about(options, Literals.HYDRAULIC_OPTIONS__REQUIRED_PRESSURE));
        }
        if (options.getDemandModel() == DemandModel.PRESSURE_DRIVEN && options.getPressureExponent() == 0) {
            problems.accept(
                    ModelFault.PRESSURE_EXPONENT.error().about(options, Literals.HYDRAULIC_OPTIONS__PRESSURE_EXPONENT));
        }
        if (options.getFileUse() != HydraulicsFileUse.NONE
                && (options.getFile() == null || options.getFile().isEmpty())) {
            problems.accept(ModelFault.NO_HYDRAULICS_FILE.error().about(options, Literals.HYDRAULIC_OPTIONS__FILE));
        }
    }
}
