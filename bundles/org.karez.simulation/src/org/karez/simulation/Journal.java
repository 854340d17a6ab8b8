package org.karez.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.karez.model.LevelControl;
import org.karez.model.Link;
import org.karez.model.SimpleControl;
import org.karez.model.extension.Internal;

/** Notes what changes in a run, and what caused it. */
@Internal
public final class Journal implements RunListener {
    /** The maximum number of changes that are kept, and also of hydraulic steps. */
    public static final int MOST_ENTRIES = 100_000;

    private final Simulation simulation;
    private final List<JournalEntry> entries = new ArrayList<>();
    private final LinkStatus[] statuses;
    private final StorageTrend[] trends;
    private final List<RunEvent> pending = new ArrayList<>();
    private final Set<Link> commanded = new HashSet<>();
    private Set<Object> warned = new HashSet<>();
    private Set<Object> warnedBefore = Set.of();
    private int steps;
    private long omitted;

    public Journal(Simulation simulation) {
        this.simulation = simulation;
        statuses = new LinkStatus[simulation.links().size()];
        trends = new StorageTrend[simulation.nodes().size()];
        Arrays.setAll(statuses, simulation::initialStatus);
    }

    /** In the order of time. */
    public List<JournalEntry> entries() {
        return Collections.unmodifiableList(entries);
    }

    /** How many entries were dropped because the journal was full. */
    public long omitted() {
        return omitted;
    }

    @Override
    public Detail detail() {
        return Detail.EVENTS;
    }

    /** Holds an event back until the next state arrives, because its entry needs the tank levels. */
    @Override
    public void event(RunEvent event) {
        pending.add(event);
    }

    @Override
    public void state(NetworkState state) {
        pending.forEach(event -> note(event, state));
        pending.clear();
        for (int link = 0; link < statuses.length; link++) {
            if (state.status(link) != statuses[link]) {
                noteChange(state.time(), simulation.links().get(link), statuses[link], state.status(link));
                statuses[link] = state.status(link);
            }
        }
        for (int node = simulation.junctionCount(); node < trends.length; node++) {
            StorageTrend trend = StorageTrend.of(simulation, state, node);
            if (trend != trends[node]) {
                trends[node] = trend;
                add(new JournalEntry.StorageChanged(
                        state.time(), simulation.nodes().get(node), trend, simulation.level(state, node)));
            }
        }
        commanded.clear();
        warnedBefore = warned;
        warned = new HashSet<>();
    }

    private void noteChange(long time, Link link, LinkStatus before, LinkStatus after) {
        if (!commanded.contains(link) || after != after.plain()) {
            add(new JournalEntry.LinkChanged(time, link, before, after));
        }
    }

    private void note(RunEvent event, NetworkState state) {
        switch (event) {
            case RunEvent.ControlActed acted ->
                noteControl(
                        acted.time(),
                        acted.control(),
                        acted.control() instanceof LevelControl level
                                ? simulation.level(state, simulation.indexOf(level.getNode()))
                                : Double.NaN);
            case RunEvent.PressureControlActed acted -> noteControl(acted.time(), acted.control(), acted.pressure());
            case RunEvent.RuleActed acted -> {
                commanded.add(acted.link());
                add(new JournalEntry.RuleActed(acted.time(), acted));
            }
            case RunEvent.Solved solved -> {
                if (solved.balanced() && steps < MOST_ENTRIES) {
                    steps++;
                    entries.add(new JournalEntry.Balanced(solved.time(), solved.trials(), solved.flowChange()));
                }
            }
            case RunEvent.Detail detail -> {}
        }
    }

    private void noteControl(long time, SimpleControl control, double reading) {
        commanded.add(control.getAction().getLink());
        add(new JournalEntry.ControlActed(time, control, reading));
    }

    @Override
    public void warnings(List<RunWarning> warnings) {
        for (RunWarning warning : warnings) {
            Object key = WarningSummary.keyOf(warning);
            if (key != null && warned.add(key) && !warnedBefore.contains(key)) {
                WarningSummary digest = new WarningSummary(simulation.compiled);
                digest.add(warning);
                add(new JournalEntry.Warned(
                        warning.time(), TimedProblem.inOrder(digest.problems()).getFirst()));
            }
        }
    }

    private void add(JournalEntry entry) {
        if (entries.size() - steps < MOST_ENTRIES) {
            entries.add(entry);
        } else {
            omitted++;
        }
    }
}
