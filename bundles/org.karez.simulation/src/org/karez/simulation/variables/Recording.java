package org.karez.simulation.variables;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.karez.model.Element;
import org.karez.model.Network;
import org.karez.model.Node;
import org.karez.model.Statistic;
import org.karez.model.extension.Internal;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.simulation.StepValues;
import org.karez.simulation.results.Moment;
import org.karez.simulation.results.NetworkResults;
import org.karez.simulation.results.Period;

/**
 * Which results a run keeps besides EPANET's columns, and where each stands in a period's row of them. They are worked
 * out at every hydraulic step, so that their extremes and means are of the same steps as any other's.
 */
@Internal
public final class Recording {
    /** The elements of one variable, by their rising indexes among all nodes and then all links. */
    private record Track(int start, int[] places) {}

    private final Network network;
    private final NetworkResults results;
    private final Map<ElementVariable, Track> tracks = new LinkedHashMap<>();
    private final Map<ElementVariable, Problem> failures = new LinkedHashMap<>();
    private int size;

    /**
     * The results are only asked for their nodes and links.
     *
     * @param solved false for results that came in a file, of which only what follows from them can be known
     */
    public Recording(Network network, NetworkResults results, boolean solved) {
        this.network = network;
        this.results = results;

        for (ElementVariable variable : VariableCatalogue.installed()) {
            if (variable.isResult() && variable.column() == null && (solved || variable.definition().gauge == null)) {
                int nodes = results.nodes().size();
                int[] places = !variable.definition().presentIn.test(network)
                        ? new int[0]
                        : IntStream.range(
                                        variable.appliesToNodes() ? 0 : nodes,
                                        variable.appliesToLinks()
                                                ? nodes + results.links().size()
                                                : nodes)
                                .filter(place -> variable.isRelevantTo(element(place), network))
                                .toArray();
                tracks.put(variable, new Track(size, places));
                size += places.length;
            }
        }
    }

    private Element element(int place) {
        return place < results.nodes().size()
                ? results.nodes().get(place)
                : results.links().get(place - results.nodes().size());
    }

    /** How many values a row has. */
    public int size() {
        return size;
    }

    /** The same for any two whose rows have the same meaning. */
    public int signature() {
        return tracks.entrySet().stream()
                .mapToInt(track -> 31 * track.getKey().hashCode()
                        + Arrays.hashCode(track.getValue().places()))
                .reduce(size, (hash, next) -> 31 * hash + next);
    }

    public boolean has(ElementVariable variable) {
        return tracks.containsKey(variable);
    }

    /** The place in a row of an element that has an index among the nodes or the links; negative if it has none. */
    public int slot(ElementVariable variable, Element element, int index) {
        Track track = tracks.get(variable);
        int found = Arrays.binarySearch(
                track.places(),
                element instanceof Node ? index : results.nodes().size() + index);
        return found < 0 ? -1 : track.start() + found;
    }

    /** The value of an element that has no slot. */
    public static double unrecorded(ElementVariable variable, Element element) {
        return variable.appliesTo(element) ? variable.definition().otherwise : Double.NaN;
    }

    /** Warnings of plug-ins whose variables failed, and have no values from then on. */
    public List<Problem> failures() {
        return List.copyOf(failures.values());
    }

    /**
     * Works out a period's row from its columns, in which what is cut off has no head and no pressure.
     *
     * @param gauges null if the run was not solved
     */
    public void fill(Period period, StepValues gauges) {
        float[] row = period.attach(this);
        Readings readings = Readings.deriving(new Moment(network, results, period, Statistic.NONE));
        tracks.forEach((variable, track) -> {
            Definition definition = variable.definition();
            try {
                for (int i = 0; i < track.places().length && !failures.containsKey(variable); i++) {
                    int place = track.places()[i];
                    Element element = element(place);
                    row[track.start() + i] = (float)
                            (definition.gauge == null
                                    ? definition.formula.value(readings, element)
                                    : definition.gauge.read(
                                            gauges,
                                            element,
                                            element instanceof Node
                                                    ? place
                                                    : place - results.nodes().size()));
                }
            } catch (ProblemException e) {
                failures.put(variable, e.problem().asWarning());
            }
            if (failures.containsKey(variable)) {
                Arrays.fill(row, track.start(), track.start() + track.places().length, Float.NaN);
            }
        });
    }
}
