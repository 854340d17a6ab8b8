package org.karez.builder;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.karez.builder.log.Assumption;
import org.karez.builder.log.BuildStep;
import org.karez.builder.recipe.LayerProperty;
import org.karez.builder.recipe.LayerRole;
import org.karez.builder.recipe.LayerValues;
import org.karez.gis.Feature;
import org.karez.model.Demand;
import org.karez.model.Junction;
import org.karez.model.KarezFactory;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.Tank;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;
import org.karez.model.units.Quantity;
import org.karez.model.units.Units;

/** Makes the junctions, tanks and reservoirs that layers give as points. Their elevations come later. */
final class PointNodes {
    /** The depth and the diameter of a tank that has none, in metres. */
    private static final double TANK_DEPTH = 4;

    private static final double TANK_DIAMETER = 10;

    private final BuildState state;

    PointNodes(BuildState state) {
        this.state = state;
    }

    void read() {
        read(LayerRole.JUNCTIONS, Literals.JUNCTION);
        read(LayerRole.TANKS, Literals.TANK);
        read(LayerRole.RESERVOIRS, Literals.RESERVOIR);
    }

    private void read(LayerRole role, EClass kind) {
        for (LayerValues values : state.layers(role)) {
            Map<Node, Feature> nodes = state.ids.create(
                    values, state.features(values, feature -> feature.points().size() == 1), kind, Node.class);
            Networks.addAll(state.network, List.copyOf(nodes.keySet()), List.of());
            nodes.forEach((node, feature) -> {
                node.setPosition(feature.points().getFirst());
                values.text(feature, LayerProperty.DESCRIPTION)
                        .ifPresent(text -> node.setDescription(Names.printable(text)));
                state.surveyed.add(node);
                state.origins.put(node, new BuildState.NodeFeature(values, feature));
                state.nodesByName.putIfAbsent(values.raw(feature.attributes(), LayerProperty.ID), node);
                if (node instanceof Junction junction) {
                    readDemand(junction, values, feature);
                } else if (node instanceof Tank tank) {
                    readSize(tank, values, feature);
                }
            });
            state.keepAttributes(values, nodes);
        }
    }

    private void readDemand(Junction junction, LayerValues values, Feature feature) {
        double flow = values.number(feature, LayerProperty.DEMAND);
        if (!Double.isNaN(flow) && flow != 0) {
            Demand demand = KarezFactory.eINSTANCE.createDemand();
            demand.setBaseFlow(flow);
            values.text(feature, LayerProperty.PATTERN)
                    .ifPresent(name -> demand.setPattern(state.pattern(state.network, name)));
            values.text(feature, LayerProperty.CATEGORY).ifPresent(demand::setCategory);
            junction.getDemands().add(demand);
        }
    }

    /** A tank with no initial level starts half way between its limits. */
    private void readSize(Tank tank, LayerValues values, Feature feature) {
        double metre = state.units.scale(Quantity.LENGTH) / Units.METRES_PER_FOOT;
        double minimum = values.number(feature, LayerProperty.MINIMUM_LEVEL);
        double initial = values.number(feature, LayerProperty.INITIAL_LEVEL);
        double maximum = values.number(feature, LayerProperty.MAXIMUM_LEVEL);
        double diameter = values.number(feature, LayerProperty.DIAMETER);
        double volume = values.number(feature, LayerProperty.VOLUME);
        tank.setMinimumLevel(or(minimum, 0));
        double depth = or(volume / (Math.PI / 4 * diameter * diameter), TANK_DEPTH * metre);
        tank.setMaximumLevel(or(maximum, Math.max(or(initial, 0), tank.getMinimumLevel() + depth)));
        tank.setInitialLevel(or(initial, (tank.getMinimumLevel() + tank.getMaximumLevel()) / 2));
        tank.setDiameter(or(
                diameter, or(Math.sqrt(4 * volume / (Math.PI * tank.getMaximumLevel())), TANK_DIAMETER * metre)));
        if (Double.isNaN(initial + maximum) || (Double.isNaN(diameter) && Double.isNaN(volume))) {
            Assumption.TANK_SIZE.mark(tank, state.network, "");
            state.log.note(BuildStep.TANKS_ASSUMED, tank.getId());
        }
    }

    private static double or(double value, double otherwise) {
        return Double.isNaN(value) ? Numbers.rounded(otherwise, 4) : value;
    }
}
