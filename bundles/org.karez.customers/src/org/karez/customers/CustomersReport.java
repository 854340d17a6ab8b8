package org.karez.customers;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.karez.model.MapUnits;
import org.karez.model.Network;
import org.karez.model.Statistic;
import org.karez.model.customer.Customer;
import org.karez.model.customer.Customers;
import org.karez.model.customer.PlacedCustomer;
import org.karez.model.geometry.Point;
import org.karez.model.text.Texts;
import org.karez.model.units.Units;
import org.karez.reports.Report;
import org.karez.reports.Request;
import org.karez.reports.content.Block;
import org.karez.reports.content.Column;
import org.karez.reports.content.Table;
import org.karez.simulation.results.Moment;
import org.karez.simulation.results.RunRecord;
import org.karez.simulation.variables.ElementVariable;
import org.karez.simulation.variables.Readings;
import org.karez.simulation.variables.Variables;

/** The pressure at each customer's own elevation, those below the service limit, and those that are not allocated. */
public final class CustomersReport implements Report {
    private static final Texts TEXTS = DemandChange.TEXTS;

    /** A customer's extremes over the run. The minimum is NaN for one that is cut off at some time. */
    private record Service(PlacedCustomer placed, double minimum, double maximum) {
        boolean isBelow(double limit) {
            return !(minimum >= limit);
        }
    }

    @Override
    public List<Block> build(Request request) {
        Network network = request.network();
        if (!Customers.any(network)) {
            return List.of(new Block.Paragraph(TEXTS.get("report.none")));
        }
        RunRecord run = request.run();
        double limit = request.number("min-pressure");
        Map<Boolean, List<PlacedCustomer>> byIsAllocated =
                Customers.placed(network).stream().collect(Collectors.partitioningBy(each -> each.junction() != null));
        List<Service> served = services(byIsAllocated.get(true), request);
        List<Service> below = served.stream()
                .filter(each -> each.isBelow(limit))
                .sorted(Comparator.comparingDouble(
                        each -> Double.isNaN(each.minimum) ? Double.NEGATIVE_INFINITY : each.minimum))
                .toList();
        List<Customer> unallocated =
                byIsAllocated.get(false).stream().map(PlacedCustomer::customer).toList();
        long ownElevations = served.stream()
                .filter(each -> !Double.isNaN(each.placed.customer().elevation()))
                .count();
        String unit = Variables.PRESSURE.unit(network, null);
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Paragraph(TEXTS.get("report.method", limit, unit, ownElevations, served.size())));
        blocks.add(new Block.Figures(List.of(
                count("report.allocated", served.size()),
                count("report.unallocated", unallocated.size()),
                count("report.belowCount", below.size()),
                count(
                        "report.cutOff",
                        below.stream()
                                .filter(each -> Double.isNaN(each.minimum))
                                .count()))));
        blocks.add(categories(network, served, limit));
        Stream.of(
                        serviceTable("report.below", below, run),
                        unallocatedTable(network, unallocated, request.progress()),
                        serviceTable("report.all", request.flag("all") ? served : List.of(), run))
                .filter(table -> table.rowCount() > 0)
                .forEach(blocks::add);
        return blocks;
    }

    private static List<Service> services(List<PlacedCustomer> customers, Request request) {
        Units units = Units.of(request.network());
        Readings lowest = request.catalogue().at(request.run().over(Statistic.MINIMUM, request.progress()));
        Readings highest = request.catalogue().at(request.run().over(Statistic.MAXIMUM, request.progress()));
        return customers.stream()
                .map(each -> {
                    double offset = each.pressureOffset(each.junction(), units);
                    return new Service(
                            each,
                            lowest.number(Variables.PRESSURE, each.junction()) + offset,
                            highest.number(Variables.PRESSURE, each.junction()) + offset);
                })
                .toList();
    }

    private static Block.Figure count(String key, long count) {
        return new Block.Figure(TEXTS.get(key), (double) count, 0, "", "");
    }

    private static Column text(String key) {
        return Column.text(TEXTS.get(key));
    }

    private static Column number(String key, ElementVariable like, Network network) {
        return Column.number(TEXTS.get(key), like.unit(network, null), like.decimals(network));
    }

    /** One customer's flow is small, so it has more decimals than a pipe's. */
    private static Column consumption(Network network) {
        return Column.number(
                TEXTS.get("report.consumption"),
                Variables.FLOW.unit(network, null),
                Variables.FLOW.decimals(network) + 2);
    }

    private static Table categories(Network network, List<Service> served, double limit) {
        Map<String, List<Service>> byCategory = served.stream()
                .collect(Collectors.groupingBy(
                        each -> Objects.toString(each.placed.customer().category(), ""),
                        TreeMap::new,
                        Collectors.toList()));
        return Table.of(
                TEXTS.get("report.categories"),
                List.of(
                        text("report.category"),
                        Column.number(TEXTS.get("report.allocated"), "", 0),
                        consumption(network),
                        Column.number(TEXTS.get("report.belowCount"), "", 0)),
                List.copyOf(byCategory.keySet()),
                name -> List.of(
                        name.isEmpty() ? TEXTS.get("report.noCategory") : name,
                        byCategory.get(name).size(),
                        byCategory.get(name).stream()
                                .mapToDouble(each -> each.placed.customer().consumption())
                                .sum(),
                        byCategory.get(name).stream()
                                .filter(each -> each.isBelow(limit))
                                .count()));
    }

    private static Table serviceTable(String key, List<Service> rows, RunRecord run) {
        Network network = run.network();
        return Table.of(
                TEXTS.get(key),
                List.of(
                        text("report.customer"),
                        text("report.category"),
                        consumption(network),
                        text("report.pipe"),
                        text("report.junction"),
                        number("report.elevation", Variables.ELEVATION, network),
                        number("report.minimum", Variables.PRESSURE, network),
                        Column.time(TEXTS.get("report.time")),
                        number("report.maximum", Variables.PRESSURE, network)),
                rows,
                each -> {
                    Customer customer = each.placed.customer();
                    OptionalLong time = run.timeOfPressure(Statistic.MINIMUM, each.placed.junction());
                    return Arrays.asList(
                            customer.id(),
                            customer.category(),
                            customer.consumption(),
                            each.placed.link(),
                            each.placed.junction(),
                            each.placed.elevation(),
                            Double.isNaN(each.minimum) ? Moment.cutOffLabel() : each.minimum,
                            time.isPresent() ? Duration.ofSeconds(time.getAsLong()) : null,
                            each.maximum);
                });
    }

    private static Table unallocatedTable(Network network, List<Customer> customers, DoubleConsumer progress) {
        NearestPipes pipes = customers.isEmpty() ? null : new SuitablePipes(network, null).nearestIn(null);
        List<List<?>> rows = new ArrayList<>();
        for (Customer customer : customers) {
            progress.accept((double) rows.size() / customers.size());
            Optional<Point> at = Optional.ofNullable(customer.position());
            Optional<NearestPipes.Hit> hit = at.flatMap(point -> pipes.to(point));
            rows.add(Arrays.asList(
                    customer.id(),
                    customer.category(),
                    customer.consumption(),
                    customer.zone(),
                    at.map(Point::x).orElse(null),
                    at.map(Point::y).orElse(null),
                    hit.map(NearestPipes.Hit::pipe).orElse(null),
                    hit.map(NearestPipes.Hit::distance).orElse(null)));
        }
        int decimals = network.getMap().getUnits() == MapUnits.DEGREES ? 6 : 2;
        return Table.of(
                TEXTS.get("report.unallocated"),
                List.of(
                        text("report.customer"),
                        text("report.category"),
                        consumption(network),
                        text("report.zone"),
                        Column.number("X", "", decimals),
                        Column.number("Y", "", decimals),
                        text("report.nearest"),
                        number("report.distance", Variables.LENGTH, network)),
                rows,
                row -> row);
    }
}
