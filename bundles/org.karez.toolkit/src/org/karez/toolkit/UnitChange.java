package org.karez.toolkit;

import org.karez.model.FlowUnits;
import org.karez.model.PressureUnits;
import org.karez.model.text.Numbers;
import org.karez.model.units.Quantity;
import org.karez.model.units.UnitConversion;
import org.karez.model.units.Units;

/** Converts an open model, and the results that can be read from it, to other units. */
final class UnitChange {
    private UnitChange() {}

    static void apply(Session session, FlowUnits flow, PressureUnits pressure) {
        OpenModel model = session.model();
        DemandCalls demands = new DemandCalls(session);
        DemandCalls.DemandLaw law = demands.getDemandModel();
        double before = Units.of(model.network).scale(Quantity.PRESSURE);
        session.guard(ErrorCode.UNSOLVABLE, () -> UnitConversion.apply(model.network, flow, pressure));
        double ratio = Units.of(model.network).scale(Quantity.PRESSURE) / before;
        if (ratio != 1 || !law.equals(demands.getDemandModel())) {
            // The conversion widens a range of pressures that a file could not hold. EPANET's toolkit keeps it.
            demands.store(new DemandCalls.DemandLaw(
                    law.type(),
                    Numbers.rounded(law.minimumPressure() * ratio, 12),
                    Numbers.rounded(law.requiredPressure() * ratio, 12),
                    law.exponent()));
        }
        if (model.solverState.hydraulics != null && model.errors().isEmpty()) {
            session.upToDateRun();
        }
    }
}
