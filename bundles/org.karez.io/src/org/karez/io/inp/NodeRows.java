package org.karez.io.inp;

import static org.karez.model.KarezFactory.eINSTANCE;

import org.karez.model.Demand;
import org.karez.model.Junction;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Reservoir;
import org.karez.model.Tank;
import org.karez.model.text.Names;

/** [JUNCTIONS], [RESERVOIRS] and [TANKS]. */
final class NodeRows {
    private final ReadContext context;

    NodeRows(ReadContext context) {
        this.context = context;
    }

    void junction(Row row) {
        Junction junction = context.nodes.define(row, eINSTANCE.createJunction());
        junction.setDescription(row.comment());
        row.read(1, junction, Literals.JUNCTION__ELEVATION, 202);
        if (row.count() == 1) {
            String property = Names.of(Literals.JUNCTION__ELEVATION);
            row.assume(InpFault.DEFAULTS_ASSUMED.warning(Names.of(junction), property, 0, row.form()));
        } else if (row.count() > 2) {
            Demand demand = eINSTANCE.createDemand();
            junction.getDemands().add(demand);
            row.read(2, demand, Literals.DEMAND__BASE_FLOW, 202);
            row.refer(3, demand, Literals.DEMAND__PATTERN, context.patterns);
            row.endsAfter(4);
        }
    }

    /** As in EPANET, it is the number of items that tells a reservoir from a tank, not the section. */
    void storage(Row row) {
        if (row.count() <= 3) {
            reservoir(row);
        } else {
            tank(row);
        }
    }

    private void reservoir(Row row) {
        Reservoir reservoir = context.nodes.define(row, eINSTANCE.createReservoir());
        reservoir.setDescription(row.comment());
        if (row.has(2)) {
            row.read(1, reservoir, Literals.RESERVOIR__HEAD, 202);
            row.refer(2, reservoir, Literals.RESERVOIR__HEAD_PATTERN, context.patterns);
        }
    }

    private void tank(Row row) {
        Tank tank = context.nodes.define(row, eINSTANCE.createTank());
        tank.setDescription(row.comment());
        row.has(6);
        row.read(1, tank, Literals.TANK__ELEVATION, 202);
        row.read(2, tank, Literals.TANK__INITIAL_LEVEL, 209);
        row.read(3, tank, Literals.TANK__MINIMUM_LEVEL, 209);
        row.read(4, tank, Literals.TANK__MAXIMUM_LEVEL, 209);
        row.read(5, tank, Literals.TANK__DIAMETER, 209);
        row.read(6, tank, Literals.TANK__MINIMUM_VOLUME, 209);
        row.refer(7, tank, Literals.TANK__VOLUME_CURVE, context.curves);
        if (row.count() > 8) {
            tank.setCanOverflow(Boolean.TRUE.equals(row.choice(8, Keywords.YES_NO)));
        }
        row.endsAfter(9);
    }
}
