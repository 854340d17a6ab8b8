package org.karez.solver.hydraulics;

import java.util.List;
import org.karez.solver.network.Status;

/** Is notified of the solver's events during a run. */
public interface HydraulicObserver {
    /** A timer or a tank's level made a control change its link. */
    default void controlActed(long time, int control) {}

    /** A junction's head made a control change its link, within balancing. */
    default void pressureControlActed(long time, int control, double head) {}

    /** A rule is about to change a link, by its THEN if its conditions held and otherwise by its ELSE. */
    default void ruleActed(long time, int rule, int link, boolean held, List<ConditionValue> readings) {}

    /** Whether to call {@link #converged}, whose arguments take time to compute. */
    default boolean followsTrials() {
        return false;
    }

    default void balancing(long time) {}

    default void tried(int trial, double flowChange) {}

    /** A trial met the accuracy. The largest change was in a link or, if that is negative, at a node. */
    default void converged(double largestChange, int changeLink, int changeNode, double headError, int errorLink) {}

    /** A link's status changed between trials or, if the two are the same, its setting did. */
    default void switched(int link, Status before, Status after, double setting) {}

    /** A regulating valve was opened because it left a zone with no fixed head. */
    default void valveReleased(long time, int link) {}
}
