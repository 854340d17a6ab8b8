package org.karez.customers;

import java.util.List;
import java.util.stream.Stream;
import org.karez.io.inp.InpReader;
import org.karez.model.Demands;
import org.karez.model.Junction;
import org.karez.model.MapUnits;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.ZoneKind;
import org.karez.model.customer.Customer;
import org.karez.model.customer.Customers;
import org.karez.model.customer.PlacedCustomer;
import org.karez.model.geometry.Point;
import org.karez.model.topology.Zones;

/** A reservoir at a head of 60 m, and junctions A, B and C along the x axis, with a side street from B to D. */
final class Street {
    static final CustomerAllocation.Options NEAR = new CustomerAllocation.Options(null, 50, false);

    private Street() {}

    static Network create() {
        Network network = InpReader.read("street.inp", """
        [JUNCTIONS]
        A 10
        B 10
        C 10
        D 10
        [RESERVOIRS]
        R 60
        [PIPES]
        RA R A 100 1000 130
        AB A B 100 1000 130
        BC B C 200 1000 130
        BD B D 100 500 130
        [PATTERNS]
        day 0.5 1.5
        double 2 2
        [COORDINATES]
        R -100 0
        A 0 0
        B 100 0
        C 300 0
        D 100 100
        [OPTIONS]
        Units LPS
        """).network();
        network.getMap().setUnits(MapUnits.METERS);
        return network;
    }

    static Customer customer(String id, double x, double y, double consumption) {
        return new Customer(id, new Point(x, y), consumption, null, null, Double.NaN);
    }

    static CustomerAllocation.Result allocate(Network network, Customer... customers) {
        return CustomerAllocation.run(network, List.of(customers), NEAR, share -> {});
    }

    static Junction junction(Network network, String id) {
        return (Junction) Networks.byId(network.getNodes()).get(id);
    }

    /** The base demands of A, B, C and D. */
    static double[] demands(Network network) {
        return Networks.only(Junction.class, network.getNodes()).stream()
                .mapToDouble(Demands::total)
                .toArray();
    }

    static PlacedCustomer placed(Network network, String id) {
        return Customers.placed(network).stream()
                .filter(each -> each.customer().id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    static void addZone(Network network, String name, String... nodes) {
        Zones.include(
                Zones.add(network, ZoneKind.DISTRICT, name),
                Stream.of(nodes).<Node>map(id -> junction(network, id)).toList());
    }
}
