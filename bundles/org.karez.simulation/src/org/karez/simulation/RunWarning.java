package org.karez.simulation;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.karez.model.Junction;
import org.karez.model.Link;
import org.karez.model.Pump;
import org.karez.model.Valve;
import org.karez.model.extension.Internal;
import org.karez.model.problem.Problem;
import org.karez.model.text.RunCalendar;

/** A warning about one hydraulic time. */
@Internal
public sealed interface RunWarning {
    /** Seconds into the run. */
    long time();

    /** EPANET's warning code, or zero if EPANET has no such warning. */
    default int code() {
        return switch (this) {
            case Unbalanced unbalanced -> 1;
            case Unstable unstable -> 2;
            case CutOff cutOff -> 3;
            case PumpOverrun pump -> 4;
            case ValveShort valve -> 5;
            case NegativePressure negative -> 6;
            case Recovered recovered -> 0;
            case Crawling crawling -> 0;
        };
    }

    /** The flows did not converge. The {@code restless} links are those that kept changing status. */
    record Unbalanced(long time, boolean halted, List<Link> restless) implements RunWarning {}

    /** The flows converged only after the maximum number of trials, with statuses frozen. */
    record Unstable(long time, List<Link> restless) implements RunWarning {}

    /** The network balanced by the fallback, after the maximum number of trials. */
    record Recovered(long time, int trials) implements RunWarning {}

    /** Tanks, controls or rules keep shortening the time step to about {@code seconds}. */
    record Crawling(long time, long seconds, List<EObject> causes) implements RunWarning {
        public Problem problem() {
            return WarningSummary.describe(this, RunCalendar.PLAIN);
        }
    }

    /**
     * Junctions with a demand have no open path to any source.
     *
     * @param cause a link whose closing or direction cuts some of them off, or null
     */
    record CutOff(long time, List<Junction> junctions, Link cause) implements RunWarning {}

    /** A pump runs beyond the end of its curve, or else cannot deliver the head. */
    record PumpOverrun(long time, Pump pump, boolean beyondCurve) implements RunWarning {}

    /** A valve is open because it cannot deliver its flow or its pressure. */
    record ValveShort(long time, Valve valve, LinkStatus status) implements RunWarning {}

    /**
     * Junctions with a demand have negative pressures.
     *
     * @param lowest the worst of them that is not cut off, or null
     * @param pressure its pressure in the model's units
     * @param bottleneck a link that is far too narrow for its flow, or null
     * @param velocity in that link, in the model's units
     */
    record NegativePressure(long time, Junction lowest, double pressure, Link bottleneck, double velocity)
            implements RunWarning {}
}
