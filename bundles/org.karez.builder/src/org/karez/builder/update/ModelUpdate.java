package org.karez.builder.update;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.karez.builder.Baseline;
import org.karez.builder.BuildFault;
import org.karez.builder.ModelBuilder;
import org.karez.builder.log.BuildIds;
import org.karez.builder.recipe.LayerStore;
import org.karez.builder.recipe.Recipe;
import org.karez.builder.recipe.StoredRecipe;
import org.karez.gis.Crs;
import org.karez.model.Demands;
import org.karez.model.ElementKinds;
import org.karez.model.Junction;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.attribute.Attributes;
import org.karez.model.customer.Customer;
import org.karez.model.customer.Customers;
import org.karez.model.geometry.Point;
import org.karez.model.problem.ProblemException;
import org.karez.model.scenario.Scenarios;
import org.karez.model.text.Numbers;
import org.karez.model.text.Texts;
import org.karez.model.units.Quantity;
import org.karez.model.units.UnitConversion;
import org.karez.model.units.Units;
import org.karez.reports.content.Block;
import org.karez.reports.content.Column;
import org.karez.reports.content.Table;

/** A new build from a project's recipe, ready to be merged into that project or into a copy of it. */
public final class ModelUpdate {
    private static final Texts TEXTS = DataChange.TEXTS;

    /** At least half of the nodes must be this near to where they were built, or the map has been moved. */
    private static final double SAME_PLACE = 1;

    private final ModelBuilder builder;
    private final Network earlier;
    private final Network fresh;
    private final byte[] baseline;
    private final Optional<List<Customer>> customers;

    /** The recipe that a model was built from. The project may be null. */
    public static Recipe recipeOf(Network model, Path project) {
        if (model.getBuildRecord() == null) {
            throw new ProblemException(BuildFault.NOT_BUILT.error());
        }
        return StoredRecipe.read(model.getBuildRecord().getRecipe(), project);
    }

    /** Does the slow work, and leaves the model as it is. The progress may throw to cancel. */
    public ModelUpdate(Network model, Recipe recipe, LayerStore store, DoubleConsumer progress) {
        if (Scenarios.active(model) != null) {
            throw new ProblemException(BuildFault.NOT_IN_BASE.error());
        }
        if (model.getHydraulics().getHeadLossFormula() != recipe.formula) {
            throw new ProblemException(BuildFault.OTHER_FORMULA.error());
        }
        earlier = Baseline.unpack(model.getBuildRecord().getBaseline());
        recipe.epsg = earlier.getMap().getEpsg();
        builder = new ModelBuilder(recipe, store, ModelBuilder.between(progress, 0, 0.3));
        fresh = builder.buildNetwork(ModelBuilder.between(progress, 0.3, 0.8));
        UnaryOperator<Point> projection = projectionTo(model);
        double flow = Units.of(model).scale(Quantity.FLOW) / Units.of(fresh).scale(Quantity.FLOW);
        double length = Units.of(model).scale(Quantity.LENGTH) / Units.of(fresh).scale(Quantity.LENGTH);
        customers = builder.customers(ModelBuilder.between(progress, 0.8, 0.9))
                .map(all -> all.stream()
                        .map(each -> each.withPosition(
                                        each.position() == null ? null : projection.apply(each.position()))
                                .withConsumption(flow * each.consumption())
                                .withElevation(length * each.elevation()))
                        .toList());
        IdMatching.apply(earlier, fresh, model);
        baseline = Baseline.pack(fresh);
        for (Network build : List.of(earlier, fresh)) {
            UnitConversion.apply(
                    build, model.getHydraulics().getFlowUnits(), Units.of(model).pressure());
            build.getNodes().stream()
                    .filter(node -> node.getPosition() != null)
                    .forEach(node -> node.setPosition(projection.apply(node.getPosition())));
            build.getLinks()
                    .forEach(link -> Networks.refill(
                            link.getVertices(),
                            link.getVertices().stream().map(projection).toList()));
        }
        requireSamePlace(model);
    }

    private UnaryOperator<Point> projectionTo(Network model) {
        int from = earlier.getMap().getEpsg();
        int to = model.getMap().getEpsg();
        return from == 0 || to == 0 ? UnaryOperator.identity() : Crs.projection(from, to, ProblemException::new);
    }

    private void requireSamePlace(Network model) {
        Map<String, Node> built = Networks.byId(earlier.getNodes());
        double[] shifts = model.getNodes().stream()
                .filter(node -> node.getPosition() != null)
                .flatMap(node ->
                        BuildIds.of(node)
                                .map(built::get)
                                .map(Node::getPosition)
                                .map(node.getPosition()::distanceTo)
                                .stream())
                .mapToDouble(shift -> shift)
                .sorted()
                .toArray();
        if (shifts.length > 0 && shifts[shifts.length / 2] > SAME_PLACE) {
            throw new ProblemException(BuildFault.MAP_MOVED.error());
        }
    }

    /**
     * Changes the model and its scenarios, and returns a report of what changed in the base.
     *
     * @param project null if it has not been saved
     */
    public List<Block> apply(Network model, Path project, DoubleConsumer progress) {
        Billing before = new Billing(model);
        Set<String> usedByScenarios = usedByScenarios(model);
        List<DataChange> changes = new ArrayList<>();
        Attributes.adopt(model, fresh);
        Scenarios.changeAll(model, each -> {
            List<DataChange> found = new ThreeWayMerge(each, earlier, fresh, usedByScenarios).run();
            changes.addAll(each.equals(model) ? found : List.of());
        });
        changes.addAll(DistrictMerge.apply(model, earlier, fresh));
        builder.allocate(model, customers, progress);
        builder.record(model, baseline, project);
        return report(changes, before, model);
    }

    private Set<String> usedByScenarios(Network model) {
        Set<String> kept = ThreeWayMerge.elementsOf(fresh).stream()
                .map(ThreeWayMerge::keyOf)
                .collect(Collectors.toSet());
        return model.getScenarios().isEmpty()
                ? Set.of()
                : ElementKinds.elementsOf(model).stream()
                        .filter(element ->
                                BuildIds.of(element).isPresent() && !kept.contains(ThreeWayMerge.keyOf(element)))
                        .filter(element ->
                                !Scenarios.relyingOn(model, List.of(element)).isEmpty())
                        .map(ThreeWayMerge::keyOf)
                        .collect(Collectors.toSet());
    }

    private List<Block> report(List<DataChange> changes, Billing before, Network model) {
        changes.sort(Comparator.comparing(DataChange::resolution));
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Figures(Stream.of(DataChange.Resolution.values())
                .map(kind -> new Block.Figure(
                        kind.label(),
                        (double) changes.stream()
                                .filter(change -> change.resolution() == kind)
                                .count(),
                        0,
                        "",
                        ""))
                .toList()));
        if (customers.isPresent()) {
            Billing after = new Billing(model);
            long added =
                    after.ids.stream().filter(id -> !before.ids.contains(id)).count();
            blocks.add(new Block.Paragraph(TEXTS.get(
                    "customers",
                    added,
                    before.ids.size() - (after.ids.size() - added),
                    before.allocated,
                    after.allocated,
                    before.demand,
                    after.demand,
                    Units.of(model).symbol(Quantity.FLOW))));
        }
        blocks.add(
                changes.isEmpty()
                        ? new Block.Paragraph(TEXTS.get("none"))
                        : Table.of(
                                TEXTS.get("changes"),
                                Stream.of("action", "element", "property", "before", "after", "inModel")
                                        .map(key -> Column.text(TEXTS.get(key)))
                                        .toList(),
                                changes,
                                change -> List.of(
                                        change.resolution().label(),
                                        change.element(),
                                        change.property(),
                                        change.before(),
                                        change.after(),
                                        change.inModel())));
        return blocks;
    }

    /** A model's customers and its demand, at one time. */
    private record Billing(Set<String> ids, int allocated, double demand) {
        Billing(Network model) {
            this(
                    Customers.of(model).stream().map(Customer::id).collect(Collectors.toSet()),
                    model.getLinks().stream()
                            .mapToInt(link -> link.getCustomers().size())
                            .sum(),
                    Numbers.rounded(
                            Networks.only(Junction.class, model.getNodes()).stream()
                                    .mapToDouble(Demands::total)
                                    .sum(),
                            5));
        }
    }
}
