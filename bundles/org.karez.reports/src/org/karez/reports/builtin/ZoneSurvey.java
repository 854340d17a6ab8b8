package org.karez.reports.builtin;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.karez.model.Link;
import org.karez.model.Node;
import org.karez.model.TimeOptions;
import org.karez.model.ZoneKind;
import org.karez.model.topology.Zone;
import org.karez.simulation.results.RunRecord;

/**
 * The balances of all zones of one kind. The nodes that are in none make one more, so that the balances add up to the
 * system's.
 */
final class ZoneSurvey implements Consumer<ZoneSolution> {
    private static final int GREY = 0xb4bcc6;

    final ZoneKind kind;
    final List<Zone> zones;
    final List<ZoneBalance> balances = new ArrayList<>();
    final Map<Node, ZoneBalance> byNode = new HashMap<>();
    private final TimeOptions times;

    /** The time from which the last solution holds; negative before the first. */
    private long since = -1;

    ZoneSurvey(ZoneKind kind, List<Zone> zones, RunRecord run, double minimumPressure) {
        this.kind = kind;
        this.zones = zones;
        times = run.network().getTimes();
        Consumer<Zone> add = zone -> {
            balances.add(new ZoneBalance(zone, run, minimumPressure));
            zone.nodes().forEach(node -> byNode.put(node, balances.getLast()));
        };
        zones.forEach(add);
        List<Node> others = run.results().nodes().stream()
                .filter(node -> !byNode.containsKey(node))
                .toList();
        if (!others.isEmpty()) {
            add.accept(new Zone(ReportTexts.get("zones.outside"), GREY, others));
        }
        for (Link link : run.results().links()) {
            ZoneBalance from = byNode.get(link.getFrom());
            ZoneBalance to = byNode.get(link.getTo());
            if (!from.equals(to)) {
                from.boundary.add(new ZoneBalance.Boundary(link, run.results().indexOf(link), link.getTo()));
                to.boundary.add(new ZoneBalance.Boundary(link, run.results().indexOf(link), link.getFrom()));
            }
        }
    }

    /** Solutions count from the start of reporting, as in all other statistics. */
    @Override
    public void accept(ZoneSolution solution) {
        long start = times.getReportStart() > times.getDuration() ? 0 : times.getReportStart();
        long time = Math.min(solution.time(), times.getDuration());
        if (since >= 0) {
            balances.forEach(balance -> balance.hold(time - since));
        }
        if (time >= start) {
            since = time;
            balances.forEach(balance -> balance.read(solution, time));
        }
    }

    /** Counts the last solution, which is the only one of a steady run. */
    void finish() {
        balances.forEach(balance -> balance.hold(0));
    }

    /** Those of the zones proper. */
    List<ZoneBalance> inZones() {
        return balances.subList(0, zones.size());
    }
}
