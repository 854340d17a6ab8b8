package org.karez.simulation;

import org.karez.model.Link;
import org.karez.model.Node;
import org.karez.model.SimpleControl;
import org.karez.model.extension.Internal;
import org.karez.model.problem.Problem;

/** A line of a run's {@link Journal}. Values are in the model's units. */
@Internal
public sealed interface JournalEntry {
    /** Seconds into the run. */
    long time();

    /** The reading is the level or the pressure that set it off, and NaN for a timer. */
    record ControlActed(long time, SimpleControl control, double reading) implements JournalEntry {}

    /** A rule changed a link. */
    record RuleActed(long time, RunEvent.RuleActed event) implements JournalEntry {}

    /** A link's status changed, and no control or rule gave it that one. */
    record LinkChanged(long time, Link link, LinkStatus before, LinkStatus after) implements JournalEntry {}

    /** Water began to go another way at a tank or a reservoir. */
    record StorageChanged(long time, Node node, Trend trend, double level) implements JournalEntry {}

    /** Something is amiss that was not so at the step before. */
    record Warned(long time, Problem problem) implements JournalEntry {}

    /** A hydraulic step. */
    record Balanced(long time, int trials, double flowChange) implements JournalEntry {}
}
