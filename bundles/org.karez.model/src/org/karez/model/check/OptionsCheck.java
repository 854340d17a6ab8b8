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
import org.karez.model.property.Property;
import org.karez.model.text.Names;

/** The options agree with each other. */
final class OptionsCheck implements Check {
    /** 0.1, less what rounding may take from a difference. */
    private static final double LEAST_PRESSURE_RANGE = 0.1 - 1e-9;

    /** Results and hydraulics files count seconds in 32 bits, and a step may begin just before the end. */
    private static final long LONGEST_TIME = Integer.MAX_VALUE / 2;

    @Override
    public void inspect(Network network, Consumer<Problem> problems) {
        inspect(network.getHydraulics(), problems);
        QualityOptions quality = network.getQuality();
        if (quality.getAnalysis() == QualityAnalysis.TRACE && quality.getTraceNode() == null) {
            problems.accept(ModelFault.NO_TRACE_NODE.error().about(quality, Literals.QUALITY_OPTIONS__TRACE_NODE));
        }
        for (Property time : Property.allOf(Literals.TIME_OPTIONS)) {
            if (time.valueIn(network.getTimes()) > LONGEST_TIME) {
                problems.accept(ModelFault.TOO_LONG
                        .error(Names.of(time.attribute()), LONGEST_TIME / 3600)
                        .about(network.getTimes(), time.attribute()));
            }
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
