package org.karez.solver.energy;

import java.util.List;
import org.karez.solver.network.Curve;
import org.karez.solver.network.PumpCurve;
import org.karez.solver.network.TimePattern;

/**
 * What energy use depends on besides the hydraulics. Immutable.
 *
 * @param pumps in the order of their links
 * @param demandCharge per kW of the peak of all pumps together
 */
public record EnergyNetwork(List<Drive> pumps, double specificGravity, double demandCharge) {
    private static final double KILOWATTS_PER_HORSEPOWER = 0.7457;

    /**
     * One pump's efficiency and tariff.
     *
     * @param efficiency percent, where there is no curve
     * @param efficiencyCurve percent against flow at nominal speed, or null
     * @param price per kWh
     */
    public record Drive(double efficiency, Curve efficiencyCurve, double price, TimePattern pricePattern) {
        /** From 0 to 1. Away from nominal speed the losses scale with speed^-0.1 (Sarbu and Borza). */
        public double efficiencyAt(double flow, double speed) {
            double percent = efficiency;
            if (efficiencyCurve != null && speed > 0) {
                double nominal = efficiencyCurve.at(Math.abs(flow) / speed);
                percent = speed == 1 ? nominal : 100 - (100 - nominal) * Math.pow(speed, -0.1);
            }
            return Math.clamp(percent, 1, 100) / 100;
        }
    }

    /** The kilowatts in a flow that gains or loses a head. */
    public double power(double flow, double head) {
        return Math.abs(flow * head)
                * specificGravity
                / PumpCurve.ConstantPower.LIFT_PER_HORSEPOWER
                * KILOWATTS_PER_HORSEPOWER;
    }
}
