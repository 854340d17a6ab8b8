package org.karez.simulation;

import java.util.List;
import org.karez.model.Element;
import org.karez.model.Link;
import org.karez.model.Rule;
import org.karez.model.SimpleControl;
import org.karez.model.extension.Internal;

/** Something that happened in a run. Values are in the model's units, times in seconds. */
@Internal
public sealed interface RunEvent {
    /** A timer or a tank's level set off a control, which changed its link. */
    record ControlActed(long time, SimpleControl control) implements RunEvent {}

    /** A junction's pressure set off a control, which changed its link. */
    record PressureControlActed(long time, SimpleControl control, double pressure) implements RunEvent {}

    /** A rule changed a link: by THEN if its conditions held, and otherwise by ELSE. Each condition has a finding. */
    record RuleActed(long time, Rule rule, Link link, boolean held, List<Finding> findings) implements RunEvent {}

    /**
     * The value that a rule's condition tested, and whether it held. A status is the ordinal of a {@link LinkStatus}.
     */
    record Finding(double value, boolean holds) {}

    /**
     * Balancing has ended.
     *
     * @param deficitShare the share of their demand that the deficient junctions lack
     */
    record Solved(
            long time, boolean balanced, int trials, double flowChange, int deficientJunctions, double deficitShare)
            implements RunEvent {}

    /** What happens within balancing. */
    sealed interface Detail extends RunEvent {}

    /** Balancing begins. */
    record Balancing(long time) implements Detail {}

    /** One trial, and its total change of flow relative to the total flow. */
    record Trial(int number, double flowChange) implements Detail {}

    /** A trial met the accuracy. */
    record Converged(double largestChange, Element changeAt, double headError, Link errorAt) implements Detail {}

    /** A link's status changed between trials or, if the two are the same, its setting did. */
    record Switched(Link link, LinkStatus before, LinkStatus after, double setting) implements Detail {}

    /** A regulating valve was opened because it left a zone with no fixed head. */
    record ValveReleased(long time, Link valve) implements Detail {}
}
