package org.karez.customers;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import org.karez.gis.Area;
import org.karez.model.Demand;
import org.karez.model.DemandAllocation;
import org.karez.model.Junction;
import org.karez.model.KarezFactory;
import org.karez.model.Links;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Pattern;
import org.karez.model.Pipe;
import org.karez.model.customer.Customer;
import org.karez.model.customer.CustomerDemands;
import org.karez.model.customer.ServiceConnection;
import org.karez.model.geometry.Point;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Shares a total demand among junctions in proportion to pipe length. Each half of a pipe counts for the junction at
 * its end, or for the other one where that end is a tank or a reservoir.
 */
public final class DemandSharing {
    private static final int DIGITS = 13;
    private static final int MOST_LISTED = 1000;

    /** The demand of an area. Its customer gives the ID, the consumption, the category and the pattern. */
    public record Parcel(Area area, Customer total) {}

    private record Target(Junction junction, String category, Pattern pattern) {}

    private final Network network;
    private final DemandAllocation origin;
    private final Map<Target, Double> flows = new LinkedHashMap<>();
    private final Map<String, Pattern> patterns;
    private final List<Problem> problems = new ArrayList<>();

    private DemandSharing(Network network, DemandAllocation origin) {
        this.network = network;
        this.origin = origin;
        patterns = Networks.byId(network.getPatterns());
    }

    /**
     * Shares a total among some junctions, in place of what was shared among them before under the same category.
     *
     * @param pipes a query or the name of a selection set; null or blank for all pipes
     * @param total gives the consumption, the category and the pattern
     */
    public static DemandChange byLength(Network network, List<Junction> junctions, String pipes, Customer total) {
        Set<Junction> inZone = new HashSet<>(junctions);
        Map<Junction, Double> lengths = new LinkedHashMap<>();
        for (Pipe pipe : new SuitablePipes(network, pipes).all()) {
            for (Junction end : List.of(endOf(pipe, 0), endOf(pipe, 1))) {
                if (inZone.contains(end)) {
                    lengths.merge(end, pipe.getLength() / 2, Double::sum);
                }
            }
        }
        DemandSharing sharing = new DemandSharing(network, DemandAllocation.PIPE_LENGTH);
        if (total.pattern() != null && !sharing.patterns.containsKey(total.pattern())) {
            throw new ProblemException(CustomerFault.NO_SUCH_PATTERN.error(Names.shortened(total.pattern())));
        }
        if (!sharing.share(total, lengths)) {
            throw new ProblemException(CustomerFault.NO_PIPES.error());
        }
        return sharing.change(junctions, demand -> Objects.equals(demand.getCategory(), total.category()));
    }

    /** Shares each polygon's total by the length of pipe inside it, in place of all earlier demands from polygons. */
    public static DemandChange byPolygons(
            Network network, List<Parcel> parcels, String pipes, DoubleConsumer progress) {
        STRtree tree = new STRtree();
        for (Pipe pipe : new SuitablePipes(network, pipes).all()) {
            tree.insert(boxOf(List.of(Links.path(pipe))), pipe);
        }
        DemandSharing sharing = new DemandSharing(network, DemandAllocation.POLYGONS);
        List<Parcel> missed = new ArrayList<>();
        for (int i = 0; i < parcels.size(); i++) {
            progress.accept((double) i / parcels.size());
            Parcel parcel = parcels.get(i);
            Map<Junction, Double> lengths = new LinkedHashMap<>();
            List<?> near = tree.query(boxOf(parcel.area.rings()));
            Networks.only(Pipe.class, near).forEach(pipe -> addInside(pipe, parcel.area, lengths));
            if (!sharing.share(parcel.total, lengths) && parcel.total.consumption() != 0) {
                missed.add(parcel);
            }
        }
        sharing.report(parcels, missed);
        return sharing.change(Networks.only(Junction.class, network.getNodes()), demand -> true);
    }

    private void report(List<Parcel> parcels, List<Parcel> missed) {
        if (!missed.isEmpty()) {
            Problem whole = CustomerFault.POLYGONS_UNALLOCATED.error(
                    missed.size(),
                    parcels.size(),
                    DemandChange.flow(
                            missed.stream()
                                    .mapToDouble(each -> each.total.consumption())
                                    .sum(),
                            network));
            if (flows.isEmpty()) {
                throw new ProblemException(whole);
            }
            problems.add(whole.asWarning());
        }
        parcels.stream()
                .map(each -> each.total.pattern())
                .filter(name -> name != null && !patterns.containsKey(name))
                .distinct()
                .limit(MOST_LISTED)
                .forEach(name -> problems.add(CustomerFault.UNKNOWN_PATTERN.warning(Names.shortened(name))));
        missed.stream()
                .limit(MOST_LISTED)
                .forEach(each -> problems.add(CustomerFault.EMPTY_POLYGON
                        .warning(Names.shortened(each.total.id()), DemandChange.flow(each.total.consumption(), network))
                        .at(each.area.place())));
    }

    static Envelope boxOf(List<List<Point>> lines) {
        Envelope box = new Envelope();
        lines.forEach(line -> line.forEach(point -> box.expandToInclude(point.x(), point.y())));
        return box;
    }

    private static Junction endOf(Pipe pipe, double share) {
        return new ServiceConnection(null, share, false).junctionOn(pipe);
    }

    /** Cuts a pipe half-way and where it crosses the outline, and adds the length of each part that is inside. */
    private static void addInside(Pipe pipe, Area area, Map<Junction, Double> lengths) {
        List<Point> path = Links.path(pipe);
        double whole = Links.drawnLength(path);
        SortedSet<Double> cuts = new TreeSet<>(List.of(0.5, 1.0));
        double passed = 0;
        for (int i = 1; i < path.size() && whole > 0; i++) {
            double length = path.get(i - 1).distanceTo(path.get(i));
            for (double crossing : crossings(path.get(i - 1), path.get(i), area)) {
                cuts.add((passed + crossing * length) / whole);
            }
            passed += length;
        }
        double start = 0;
        for (double end : cuts) {
            double middle = (start + end) / 2;
            if (end > start && area.contains(Links.along(path, middle))) {
                lengths.merge(endOf(pipe, middle), (end - start) * pipe.getLength(), Double::sum);
            }
            start = end;
        }
    }

    /** The shares of a straight line at which it crosses the outline of an area. */
    private static List<Double> crossings(Point from, Point to, Area area) {
        List<Double> shares = new ArrayList<>();
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        for (List<Point> ring : area.rings()) {
            for (int i = 0; i < ring.size(); i++) {
                Point a = ring.get(i);
                Point b = ring.get((i + 1) % ring.size());
                double cross = dx * (b.y() - a.y()) - dy * (b.x() - a.x());
                double onLine = ((a.x() - from.x()) * (b.y() - a.y()) - (a.y() - from.y()) * (b.x() - a.x())) / cross;
                double onEdge = ((a.x() - from.x()) * dy - (a.y() - from.y()) * dx) / cross;
                if (onLine > 0 && onLine < 1 && onEdge >= 0 && onEdge <= 1) {
                    shares.add(onLine);
                }
            }
        }
        return shares;
    }

    /** Returns false if there is no length to share by. */
    private boolean share(Customer total, Map<Junction, Double> lengths) {
        double sum = lengths.values().stream().mapToDouble(Double::doubleValue).sum();
        if (sum > 0 && total.consumption() != 0) {
            lengths.forEach((junction, length) -> flows.merge(
                    new Target(junction, total.category(), patterns.get(total.pattern())),
                    total.consumption() * length / sum,
                    Double::sum));
        }
        return sum > 0;
    }

    private DemandChange change(List<Junction> junctions, Predicate<Demand> alike) {
        Predicate<Demand> replaced = demand -> demand.getAllocation() == origin && alike.test(demand);
        double before = junctions.stream()
                .flatMap(each -> each.getDemands().stream())
                .filter(replaced)
                .mapToDouble(Demand::getBaseFlow)
                .sum();
        double total = flows.values().stream().mapToDouble(Double::doubleValue).sum();
        String summary = DemandChange.TEXTS.get(
                        "shared",
                        flows.keySet().stream().map(Target::junction).distinct().count(),
                        DemandChange.flow(total, network))
                + (before == 0 ? "" : " " + DemandChange.TEXTS.get("replaced", DemandChange.flow(before, network)));
        problems.addAll(
                0, PatternMeans.warnings(network, flows.keySet().stream().map(Target::pattern)));
        return new DemandChange(summary, problems, () -> {
            junctions.forEach(junction -> junction.getDemands().removeIf(replaced));
            flows.forEach((target, flow) -> {
                Demand demand = KarezFactory.eINSTANCE.createDemand();
                demand.setAllocation(origin);
                demand.setBaseFlow(Numbers.rounded(flow, DIGITS));
                demand.setCategory(target.category);
                demand.setPattern(target.pattern);
                CustomerDemands.addTo(target.junction, demand);
            });
        });
    }
}
