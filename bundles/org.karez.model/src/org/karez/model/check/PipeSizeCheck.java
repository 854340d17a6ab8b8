package org.karez.model.check;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.karez.model.Junction;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Link;
import org.karez.model.Links;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemSink;
import org.karez.model.text.Names;
import org.karez.model.text.Texts;
import org.karez.model.units.Quantity;
import org.karez.model.units.Units;

/** Finds implausible pipe sizes. The usual cause is a wrong unit, so they share one warning. */
public final class PipeSizeCheck implements Check {
    private static final double NARROWEST_MILLIMETRES = 2;

    /** Design problems give a pipe that is not built yet a diameter up to this, in whatever unit. */
    static final double PLACEHOLDER = 0.001;

    /** Few mains are this wide in inches, and few this narrow in millimetres. */
    private static final double WIDE_IN_INCHES = 50;

    private static final double NARROW_IN_MILLIMETRES = 17;

    /** Plausible limits, in metres a second, on the velocity of the total demand in one pipe of the median size. */
    private static final double SLOWEST = 0.02;

    private static final double FASTEST = 30;
    /** Shorter pipes often have a made-up diameter, to connect a tank or a pump without loss. */
    private static final double SHORTEST_REAL_METRES = 30;

    private static final double MILLIMETRES_PER_INCH = 25.4;
    private static final double LONGEST_METRES = 1_000_000;

    @Override
    public boolean onlyWarns() {
        return true;
    }

    @Override
    public void inspect(Network network, ProblemSink problems) {
        Units units = Units.of(network);
        List<Pipe> pipes = Networks.only(Pipe.class, network.getLinks());
        double narrowest = NARROWEST_MILLIMETRES / 1000 / Units.METRES_PER_FOOT * units.scale(Quantity.DIAMETER);
        String unit = units.symbol(Quantity.DIAMETER);
        List<Link> narrow = network.getLinks().stream()
                .filter(link ->
                        Links.diameter(link) > PLACEHOLDER && Links.diameter(link) < narrowest && !Links.isClosed(link))
                .toList();
        if (!narrow.isEmpty()) {
            Link first = narrow.getFirst();
            problems.accept(ModelFault.DIAMETER_TOO_SMALL
                    .warning(Names.ofAll(narrow), Links.diameter(first), unit)
                    .about(first, first instanceof Pipe ? Literals.PIPE__DIAMETER : Literals.VALVE__DIAMETER));
        } else if (!pipes.isEmpty()) {
            inspectUnit(network, pipes, problems);
            inspectOutliers(units, pipes, problems);
        }
        double longest = LONGEST_METRES / Units.METRES_PER_FOOT * units.scale(Quantity.LENGTH);
        List<Pipe> endless =
                pipes.stream().filter(pipe -> pipe.getLength() > longest).toList();
        if (!endless.isEmpty()) {
            problems.accept(ModelFault.LENGTH_TOO_GREAT
                    .warning(Names.ofAll(endless), endless.getFirst().getLength(), units.symbol(Quantity.LENGTH))
                    .about(endless.getFirst(), Literals.PIPE__LENGTH));
        }
    }

    /**
     * Detects inches confused with millimetres: most diameters suit the other unit, and do not suit the total demand.
     */
    private static void inspectUnit(Network network, List<Pipe> pipes, Consumer<Problem> problems) {
        Units units = Units.of(network);
        List<Pipe> odd = pipes.stream()
                .filter(pipe -> pipe.getDiameter() > PLACEHOLDER)
                .filter(pipe -> units.isMetric()
                        ? pipe.getDiameter() < NARROW_IN_MILLIMETRES
                        : pipe.getDiameter() >= WIDE_IN_INCHES)
                .sorted(Comparator.comparingDouble(Pipe::getDiameter))
                .toList();
        if (4 * odd.size() < 3 * pipes.size()) {
            return;
        }
        Pipe median = odd.get(odd.size() / 2);
        double demand = Networks.only(Junction.class, network.getNodes()).stream()
                .flatMap(junction -> junction.getDemands().stream())
                .mapToDouble(each -> Math.abs(each.getBaseFlow()))
                .sum();
        double feet = median.getDiameter() / units.scale(Quantity.DIAMETER);
        double velocity = demand / units.scale(Quantity.FLOW) / (Math.PI * feet * feet / 4) * Units.METRES_PER_FOOT;
        if (units.isMetric() ? velocity > FASTEST : demand > 0 && velocity < SLOWEST) {
            problems.accept(ModelFault.DIAMETERS_IN_OTHER_UNIT
                    .warning(
                            Names.of(median),
                            median.getDiameter(),
                            units.symbol(Quantity.DIAMETER),
                            units.isMetric() ? "in" : "mm",
                            units.flow().getName())
                    .about(median, Literals.PIPE__DIAMETER));
        }
    }

    /** Finds single pipes whose diameter suits their neighbours at both ends only if it is read in the other unit. */
    private static void inspectOutliers(Units units, List<Pipe> pipes, Consumer<Problem> problems) {
        double shortest = SHORTEST_REAL_METRES / Units.METRES_PER_FOOT * units.scale(Quantity.LENGTH);
        Set<Pipe> suspects = pipes.stream()
                .filter(pipe -> pipe.getLength() >= shortest && !Links.isClosed(pipe))
                .filter(pipe -> units.isMetric()
                        ? pipe.getDiameter() < NARROW_IN_MILLIMETRES
                        : pipe.getDiameter() >= 2 * WIDE_IN_INCHES)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        Map<Node, DoubleSummaryStatistics> around = new HashMap<>();
        for (Pipe pipe : suspects.isEmpty() ? List.<Pipe>of() : pipes) {
            if (!suspects.contains(pipe) && pipe.getDiameter() > PLACEHOLDER) {
                Stream.of(pipe.getFrom(), pipe.getTo())
                        .forEach(end -> around.computeIfAbsent(end, absent -> new DoubleSummaryStatistics())
                                .accept(pipe.getDiameter()));
            }
        }
        List<Pipe> odd = suspects.stream()
                .filter(pipe -> {
                    double meant = units.isMetric()
                            ? pipe.getDiameter() * MILLIMETRES_PER_INCH
                            : pipe.getDiameter() / MILLIMETRES_PER_INCH;
                    return Stream.of(pipe.getFrom(), pipe.getTo())
                            .map(around::get)
                            .allMatch(sizes ->
                                    sizes != null && meant > sizes.getMin() / 2.5 && meant < sizes.getMax() * 3.5);
                })
                .toList();
        if (!odd.isEmpty()) {
            problems.accept(ModelFault.DIAMETER_UNLIKE_NEIGHBOURS
                    .warning(
                            Names.ofAll(odd),
                            odd.getFirst().getDiameter(),
                            units.symbol(Quantity.DIAMETER),
                            new Texts(PipeSizeCheck.class).get(units.isMetric() ? "inches" : "millimetres"))
                    .about(odd.getFirst(), Literals.PIPE__DIAMETER));
        }
    }
}
