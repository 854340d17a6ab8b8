package org.karez.customers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.karez.model.Demand;
import org.karez.model.Junction;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.Pattern;
import org.karez.model.Pipe;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;
import org.karez.simulation.query.Query;
import org.karez.simulation.query.Scope;

/** Scales the demands of a zone so that their mean is its metered mean inflow. */
public final class ZoneScaling {
    private static final int DIGITS = 13;

    /** Beyond this factor, or its inverse, a wrong unit is likelier than losses and unbilled use. */
    private static final double PLAUSIBLE_FACTOR = 3;

    private ZoneScaling() {}

    /** The junctions of a zone or a selection set, or those that meet a query; all for null or blank. */
    public static List<Junction> junctionsOf(Network network, String zone) {
        Scope scope = Scope.of(network);
        boolean whole = zone == null || zone.isBlank();
        if (!whole && !Query.isMeant(zone, scope.catalogue())) {
            throw new ProblemException(CustomerFault.NO_SUCH_ZONE.error(Names.shortened(zone)));
        }
        List<Junction> junctions = Networks.only(
                Junction.class,
                whole
                        ? network.getNodes()
                        : Query.parseOrSet(zone, scope.catalogue()).select(scope));
        if (junctions.isEmpty()) {
            throw new ProblemException(CustomerFault.NO_JUNCTIONS.error());
        }
        return junctions;
    }

    /** Negative demands are inflows, and so are neither counted nor scaled. */
    private static List<Demand> demandsOf(List<Junction> junctions) {
        return junctions.stream()
                .flatMap(each -> each.getDemands().stream())
                .filter(demand -> demand.getBaseFlow() > 0)
                .toList();
    }

    /** The mean demand of some junctions, over the whole length of each pattern. */
    public static double meanDemand(Network network, List<Junction> junctions) {
        Map<Pattern, Double> means = new HashMap<>();
        return demandsOf(junctions).stream()
                .mapToDouble(demand -> demand.getBaseFlow()
                        * means.computeIfAbsent(demand.getPattern(), pattern -> PatternMeans.of(pattern, network)))
                .sum();
    }

    /** Multiplies all the demands of some junctions by one factor. The inflow is in the model's units. */
    public static DemandChange toInflow(Network network, List<Junction> junctions, double inflow) {
        double mean = meanDemand(network, junctions);
        if (!(mean > 0)) {
            throw new ProblemException(CustomerFault.NOTHING_TO_SCALE.error());
        }
        double factor = inflow / mean;
        if (!(factor > 0) || !Double.isFinite(factor)) {
            throw new ProblemException(CustomerFault.BAD_INFLOW.error());
        }
        List<Problem> problems = new ArrayList<>();
        if (factor > PLAUSIBLE_FACTOR || factor < 1 / PLAUSIBLE_FACTOR) {
            problems.add(CustomerFault.LARGE_FACTOR.warning(Numbers.rounded(factor, 4)));
        }
        Set<Node> inZone = new HashSet<>(junctions);
        if (junctions.stream().anyMatch(each -> each.getEmitterCoefficient() > 0)
                || Networks.only(Pipe.class, network.getLinks()).stream()
                        .anyMatch(pipe -> pipe.getLeakArea() + pipe.getLeakExpansion() > 0
                                && (inZone.contains(pipe.getFrom()) || inZone.contains(pipe.getTo())))) {
            problems.add(CustomerFault.OTHER_OUTFLOWS.warning());
        }
        String summary = DemandChange.TEXTS.get(
                "scaled",
                Numbers.rounded(factor, 4),
                DemandChange.flow(mean, network),
                DemandChange.flow(inflow, network));
        return new DemandChange(
                summary,
                problems,
                () -> demandsOf(junctions)
                        .forEach(demand -> demand.setBaseFlow(Numbers.rounded(demand.getBaseFlow() * factor, DIGITS))));
    }
}
