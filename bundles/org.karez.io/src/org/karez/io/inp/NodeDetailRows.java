package org.karez.io.inp;

import static org.karez.model.KarezFactory.eINSTANCE;

import java.util.HashSet;
import java.util.Set;
import org.karez.model.Demand;
import org.karez.model.Junction;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.MixingModel;
import org.karez.model.Node;
import org.karez.model.Source;
import org.karez.model.SourceType;
import org.karez.model.Tank;

/** [DEMANDS], [EMITTERS], [QUALITY], [SOURCES] and [MIXING]. */
final class NodeDetailRows {
    private final ReadContext context;
    private final Set<Junction> withListedDemands = new HashSet<>();

    NodeDetailRows(ReadContext context) {
        this.context = context;
    }

    /** The demands listed here replace the one on the junction's own line. */
    void demand(Row row) {
        if (!row.has(2)) {
            return;
        }
        if (row.matches(0, "MULT") && context.nodes.find(row.word(0)) == null) {
            context.versionOne = true;
            row.claim(context.network.getHydraulics(), Literals.HYDRAULIC_OPTIONS__DEMAND_MULTIPLIER);
            row.read(1, context.network.getHydraulics(), Literals.HYDRAULIC_OPTIONS__DEMAND_MULTIPLIER, 202);
            return;
        }
        Junction junction = row.as(Junction.class, row.find(0, context.nodes), 0);
        if (junction != null) {
            row.claim(junction, Literals.JUNCTION__DEMANDS);
            if (withListedDemands.add(junction)) {
                junction.getDemands().clear();
            }
            Demand demand = eINSTANCE.createDemand();
            junction.getDemands().add(demand);
            demand.setCategory(row.comment());
            row.read(1, demand, Literals.DEMAND__BASE_FLOW, 202);
            row.refer(2, demand, Literals.DEMAND__PATTERN, context.patterns);
            row.endsAfter(3);
        }
    }

    void emitter(Row row) {
        Junction junction = row.has(2) ? row.as(Junction.class, row.find(0, context.nodes), 0) : null;
        if (junction != null) {
            row.claim(junction, Literals.JUNCTION__EMITTER_COEFFICIENT);
            row.read(1, junction, Literals.JUNCTION__EMITTER_COEFFICIENT, 209);
            row.endsAfter(2);
        }
    }

    /** With three items, the first two are a range of IDs. */
    void quality(Row row) {
        if (row.count() == 1) {
            row.report(InpFault.NO_VALUE.warning(row.quoted(0)), 0);
        } else if (row.count() > 2) {
            Ranges.set(row, 0, context.nodes, Node.class, Literals.NODE__INITIAL_QUALITY, 209);
        } else {
            Node node = row.find(0, context.nodes);
            if (node != null) {
                row.claim(node, Literals.NODE__INITIAL_QUALITY);
                row.read(1, node, Literals.NODE__INITIAL_QUALITY, 209);
            }
        }
    }

    /** A source with no type is a concentration. */
    void source(Row row) {
        Node node = row.has(2) ? row.find(0, context.nodes) : null;
        if (node == null) {
            return;
        }
        row.claim(node, Literals.NODE__SOURCE);
        int strength = row.isNumber(1) ? 1 : 2;
        SourceType type = strength == 1 ? SourceType.CONCENTRATION : row.choice(1, Keywords.SOURCE_TYPES);
        if (type != null && row.has(strength + 1)) {
            Source source = eINSTANCE.createSource();
            node.setSource(source);
            source.setType(type);
            row.read(strength, source, Literals.SOURCE__STRENGTH, 202);
            row.refer(strength + 1, source, Literals.SOURCE__PATTERN, context.patterns);
            row.endsAfter(strength + 2);
        }
    }

    void mixing(Row row) {
        Tank tank = row.as(Tank.class, row.find(0, context.nodes), 0);
        if (tank == null || row.count() == 1) {
            return;
        }
        row.claim(tank, Literals.TANK__MIXING_MODEL);
        tank.setMixingModel(row.choice(1, Keywords.MIXING_MODELS));
        if (tank.getMixingModel() == MixingModel.TWO_COMPARTMENT) {
            row.read(2, tank, Literals.TANK__MIXING_FRACTION, 209);
        }
        row.endsAfter(3);
    }
}
