package org.karez.solver.energy;

import java.util.List;
import org.karez.solver.network.Curve;
import org.karez.solver.network.TimePattern;

/**
 * What energy use depends on besides the hydraulics. Immutable.
 *
 * @param pumps in the order of their links
 * @param demandCharge per kW of the peak of all pumps together
 */
public record EnergyNetwork(List<Drive> pumps, double specificGravity, double demandCharge) {
    /**
     * One pump's efficiency and tariff.
     *
     * @param efficiency percent, where there is no curve
     * @param efficiencyCurve percent against flow at nominal speed, or null
     * @param price per kWh
     */
    public record Drive(double efficiency, Curve efficiencyCurve, double price, TimePattern pricePattern) {}
}
