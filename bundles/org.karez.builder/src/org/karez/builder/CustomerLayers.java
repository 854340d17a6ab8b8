package org.karez.builder;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.karez.builder.log.BuildStep;
import org.karez.builder.recipe.LayerProperty;
import org.karez.builder.recipe.LayerRole;
import org.karez.builder.recipe.LayerValues;
import org.karez.builder.recipe.Recipe;
import org.karez.customers.CustomerAllocation;
import org.karez.gis.Feature;
import org.karez.model.CustomerPattern;
import org.karez.model.Network;
import org.karez.model.customer.Customer;
import org.karez.model.geometry.Point;
import org.karez.model.units.Quantity;
import org.karez.model.units.Units;

/** Reads the customers of a recipe, and allocates them. */
final class CustomerLayers {
    private static final int MOST_WARNINGS = 8;

    private final BuildState state;
    private final DistrictPolygons districts;

    CustomerLayers(BuildState state) {
        this.state = state;
        districts = new DistrictPolygons(state);
    }

    List<Customer> read(DoubleConsumer progress) {
        List<Customer> customers = new ArrayList<>();
        for (LayerValues values : state.layers(LayerRole.CUSTOMERS)) {
            values.requireEnough();
            for (Feature feature : state.features(values, each -> each.points().size() <= 1)) {
                if (customers.size() % 5000 == 0) {
                    progress.accept(0);
                }
                customers.add(customerOf(values, feature, customers.size() + 1));
            }
        }
        state.finish();
        double[] levels = state.ground()
                .levels(
                        customers.stream()
                                .map(each -> Double.isNaN(each.elevation()) ? each.position() : null)
                                .toList(),
                        i -> customers.get(i).id(),
                        state.log,
                        progress);
        return IntStream.range(0, levels.length)
                .mapToObj(i -> Double.isNaN(levels[i])
                        ? customers.get(i)
                        : customers.get(i).withElevation(levels[i]))
                .toList();
    }

    private Customer customerOf(LayerValues values, Feature feature, int number) {
        String id = values.text(feature, LayerProperty.ID).orElse("C" + number);
        Point position = feature.points().isEmpty() ? null : feature.points().getFirst();
        double consumption = values.number(feature, LayerProperty.DEMAND);
        if (Double.isNaN(consumption) || consumption < 0) {
            state.log.note(consumption < 0 ? BuildStep.NEGATIVE_CONSUMPTION : BuildStep.CONSUMPTION_MISSING, id);
        }
        return new Customer(
                id,
                position,
                Double.isNaN(consumption) ? 0 : consumption,
                values.text(feature, LayerProperty.CATEGORY).orElse(""),
                values.text(feature, LayerProperty.PATTERN)
                        .map(FeatureIds::allowed)
                        .orElse(""),
                values.number(feature, LayerProperty.ELEVATION),
                values.text(feature, LayerProperty.ZONE)
                        .or(() -> districts.at(position).stream().findFirst())
                        .orElse(""));
    }

    void allocate(Network network, List<Customer> customers, DoubleConsumer progress) {
        Set<String> known = network.getCustomerPatterns().stream()
                .map(CustomerPattern::getName)
                .collect(Collectors.toSet());
        customers.stream()
                .map(Customer::pattern)
                .filter(name -> name != null && known.add(name))
                .forEach(name -> state.pattern(network, name));
        Recipe recipe = state.recipe;
        double distance = Double.isNaN(recipe.customerDistance)
                ? CustomerAllocation.Options.usual(network).maximumDistance()
                : recipe.customerDistance
                        * Units.of(network).scale(Quantity.LENGTH)
                        / state.units.scale(Quantity.LENGTH);
        CustomerAllocation.Result result = CustomerAllocation.run(
                network,
                customers,
                new CustomerAllocation.Options(recipe.customerPipes, distance, recipe.withinZone),
                progress);
        state.log.add(BuildStep.CUSTOMERS_ALLOCATED, result.allocated());
        network.getUnallocatedCustomers()
                .connections()
                .forEach(each -> state.log.note(
                        BuildStep.CUSTOMERS_UNALLOCATED, each.customer().id()));
        // The log names all unallocated customers itself, so a few of their reasons are enough.
        result.problems().stream().limit(MOST_WARNINGS).forEach(state.log::warn);
    }
}
