package org.karez.simulation.results;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.karez.model.Element;
import org.karez.model.Link;
import org.karez.model.Node;
import org.karez.model.Statistic;
import org.karez.model.extension.Internal;

/** The periods of a run, with the nodes and links that their columns stand for. */
public final class NetworkResults {
    private final List<Node> nodes;
    private final List<Link> links;
    private final PeriodResults periods;

    /** Null if only EPANET's columns are known. */
    final RecordedRows recorded;

    private final Map<Element, Integer> indexes = new HashMap<>();

    public NetworkResults(List<Node> nodes, List<Link> links, PeriodResults periods) {
        this(nodes, links, periods, periods instanceof ResultStore store ? store.recorded : null);
    }

    private NetworkResults(List<Node> nodes, List<Link> links, PeriodResults periods, RecordedRows recorded) {
        this.recorded = recorded;
        this.nodes = nodes;
        this.links = links;
        this.periods = periods;
        for (List<? extends Element> family : List.of(nodes, links)) {
            for (int i = 0; i < family.size(); i++) {
                indexes.put(family.get(i), i);
            }
        }
    }

    /** A view of the same results for other elements, which must be in the same order. */
    @Internal
    public NetworkResults about(List<Node> otherNodes, List<Link> otherLinks) {
        return new NetworkResults(otherNodes, otherLinks, periods, recorded);
    }

    NetworkResults with(RecordedRows rows) {
        return new NetworkResults(nodes, links, periods, rows);
    }

    public List<Node> nodes() {
        return nodes;
    }

    public List<Link> links() {
        return links;
    }

    public int periodCount() {
        return periods.periodCount();
    }

    /** The time of a period, in seconds into the run. */
    public long time(int period) {
        return periods.time(period);
    }

    /** The period of a time, or -1 if that was not reported. */
    public int periodAt(long time) {
        return IntStream.range(0, periodCount())
                .filter(period -> time(period) == time)
                .findFirst()
                .orElse(-1);
    }

    /** The period whose time is nearest. There must be at least one period. */
    public int periodNear(long time) {
        int low = 0;
        int high = periodCount() - 1;
        while (low < high) {
            int middle = (low + high) / 2;
            if (time - time(middle) > time(middle + 1) - time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** A node's place in the columns of nodes or a link's in those of links; -1 if it was not in the run. */
    public int indexOf(Element element) {
        return indexes.getOrDefault(element, -1);
    }

    /** The {@link #indexOf} of many nodes, or of many links. It is fast if they are in the order of the run. */
    @SuppressWarnings("ReferenceEquality")
    @Internal
    public int[] indexesOf(List<? extends Element> elements) {
        Object[] wanted = elements.toArray();
        Object[] ran = (wanted.length > 0 && wanted[0] instanceof Node ? nodes : links).toArray();
        int[] places = new int[wanted.length];
        int next = 0;
        for (int i = 0; i < places.length; i++) {
            places[i] = next < ran.length && ran[next] == wanted[i] ? next : indexOf((Element) wanted[i]);
            next = places[i] < 0 ? next : places[i] + 1;
        }
        return places;
    }

    /** Reads one value, and not its whole period. */
    public float value(int period, Variable variable, int index) {
        return periods.value(period, EpanetColumns.start(variable, nodes.size(), links.size()) + index);
    }

    public Period read(int index) {
        Period period = new Period(nodes.size(), links.size());
        read(index, period);
        return period;
    }

    public void read(int index, Period into) {
        periods.read(index, into);
        if (recorded != null) {
            recorded.read(index, into);
        }
    }

    /** The statistic that a file holds as its only period, or NONE if the periods are reporting times. */
    @Internal
    public Statistic statistic() {
        return periods.statistic();
    }
}
