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

    /** A simple control acted. The reading is the level or the pressure that triggered it, or NaN for a timer. */
    record ControlActed(long time, SimpleControl control, double reading) implements JournalEntry {}

    /** A rule changed a link. */
    record RuleActed(long time, RunEvent.RuleActed event) implements JournalEntry {}

    /** A link's status changed, and no control or rule gave it that one. */
    record LinkChanged(long time, Link link, LinkStatus before, LinkStatus after) implements JournalEntry {}

    /** A tank or a reservoir changed between filling, emptying, closed and overflowing. */
    record StorageChanged(long time, Node node, StorageTrend trend, double level) implements JournalEntry {}

    /** A warning that did not apply at the previous step. */
    record Warned(long time, Problem problem) implements JournalEntry {}

    /** A hydraulic step. */
    record Balanced(long time, int trials, double flowChange) implements JournalEntry {}
}
