package org.karez.io.inp;

import java.util.ArrayList;
import java.util.List;
import org.karez.model.DemandModel;
import org.karez.model.FlowUnits;
import org.karez.model.HydraulicOptions;
import org.karez.model.Network;
import org.karez.model.PressureUnits;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.model.units.Quantity;
import org.karez.model.units.UnitConversion;
import org.karez.model.units.Units;

/** Converts a model that was read from a file to other units. */
public final class ImportUnitConversion {
    /** A range of pressures that grows by more than this factor was widened, and not just rounded. */
    private static final double WIDER = 1.001;

    private ImportUnitConversion() {}

    /** Returns the warnings. Lines that could not be read would keep the old units, so they are refused. */
    public static List<Problem> apply(Network network, FlowUnits flow) {
        return apply(network, () -> UnitConversion.apply(network, flow));
    }

    /** Changes only the unit of pressure. */
    public static List<Problem> apply(Network network, PressureUnits pressure) {
        return apply(
                network,
                () -> UnitConversion.apply(network, network.getHydraulics().getFlowUnits(), pressure));
    }

    private static List<Problem> apply(Network network, Runnable conversion) {
        List<Problem> flaws = OriginalTexts.flaws(network, "");
        if (!flaws.isEmpty()) {
            throw new ProblemException(
                    WritingFault.UNREAD_LINES.error(flaws.getFirst().cause()));
        }
        double range = pressureRange(network);
        conversion.run();
        List<Problem> warnings =
                new ArrayList<>(StrictInpText.powerWarning(network).stream().toList());
        if (pressureRange(network) > WIDER * range) {
            warnings.add(WritingFault.PRESSURE_RANGE_WIDENED.warning(
                    Units.LEAST_PRESSURE_RANGE, Units.of(network).symbol(Quantity.PRESSURE)));
        }
        return warnings;
    }

    /** The required minus the minimum pressure, in feet; zero unless demands are pressure-driven. */
    private static double pressureRange(Network network) {
        HydraulicOptions options = network.getHydraulics();
        double range = options.isSetRequiredPressure()
                ? options.getRequiredPressure() - options.getMinimumPressure()
                : Units.LEAST_PRESSURE_RANGE;
        return options.getDemandModel() == DemandModel.PRESSURE_DRIVEN
                ? range / Units.of(network).scale(Quantity.PRESSURE)
                : 0;
    }
}
