package org.karez.customers;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import org.karez.gis.Area;
import org.karez.gis.GisLayer;
import org.karez.io.text.Decimals;
import org.karez.model.Demand;
import org.karez.model.DemandAllocation;
import org.karez.model.Junction;
import org.karez.model.Network;
import org.karez.model.customer.Customer;
import org.karez.model.customer.Customers;
import org.karez.model.problem.Location;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;
import org.karez.model.units.Quantity;
import org.karez.model.units.Units;

/** An allocation as the user words it, on the command line or in a dialog. What is faulty is a ProblemException. */
public final class AllocationRequest {
    /** The unit of consumption, of a total and of an inflow. */
    public static final String UNIT = "unit";

    /** The consumption of rows that have none. */
    public static final String DEFAULT = "default";

    public static final String PIPES = "pipes";
    public static final String DISTANCE = "distance";
    public static final String WITHIN_ZONE = "within-zone";
    public static final String REPLACE_TYPED = "replace-typed";
    public static final String ZONE = "zone";
    public static final String TOTAL = "total";
    public static final String INFLOW = "inflow";
    public static final String CATEGORY = "category";
    public static final String PATTERN = "pattern";

    private final Network network;
    private final Map<String, String> values;
    private final List<Problem> warnings = new ArrayList<>();
    private List<Area> zones = List.of();
    private String zoneColumn;

    /** The values are texts by the keys of this class. A switch is "true", and a number has a decimal point. */
    public AllocationRequest(Network network, Map<String, String> values) {
        this.network = network;
        this.values = values;
    }

    /** Has imported customers that name no zone take that of the polygon around them. The column has its name. */
    public void useZones(GisLayer polygons, String column) {
        zones = onMap(polygons).areas();
        zoneColumn = CustomerColumns.headingOf(column, polygons);
    }

    /** Replaces the model's customers with the points of a layer, and allocates them. */
    public DemandChange importCustomers(GisLayer layer, Map<String, String> mapping, DoubleConsumer progress) {
        List<Customer> customers = CustomerColumns.read(
                onMap(layer), mapping, text(UNIT), number(DEFAULT), Units.of(network), warnings::add);
        return allocate(zones.isEmpty() ? customers : CustomerColumns.inZones(customers, zones, zoneColumn), progress);
    }

    /** Allocates the customers that the model has. */
    public DemandChange allocateAgain(DoubleConsumer progress) {
        if (!Customers.any(network)) {
            throw new ProblemException(CustomerFault.NO_CUSTOMERS.error());
        }
        return allocate(Customers.of(network), progress);
    }

    private DemandChange allocate(List<Customer> customers, DoubleConsumer progress) {
        double distance = text(DISTANCE).isEmpty()
                ? CustomerAllocation.Options.usual(network).maximumDistance()
                : number(DISTANCE);
        CustomerAllocation allocation = CustomerAllocation.plan(
                network, customers, new CustomerAllocation.Options(text(PIPES), distance, isOn(WITHIN_ZONE)), progress);
        CustomerAllocation.Result result = allocation.result();
        if (result.allocated() == 0) {
            throw new ProblemException(CustomerFault.NONE_ALLOCATED.error(
                    result.problems().getLast().cause(),
                    result.problems().getLast().remedy()));
        }
        String summary = DemandChange.TEXTS.get(
                        "allocated",
                        result.allocated(),
                        customers.size(),
                        DemandChange.flow(result.allocatedDemand(), network),
                        Numbers.rounded(result.longest(), 3),
                        Units.of(network).symbol(Quantity.LENGTH))
                + (result.manual() == 0 ? "" : " " + DemandChange.TEXTS.get("manual", result.manual()));
        return besideTyped(
                new DemandChange(summary, result.problems(), allocation::apply),
                ZoneScaling.junctionsOf(network, null));
    }

    public DemandChange byPolygons(GisLayer layer, Map<String, String> mapping, DoubleConsumer progress) {
        List<DemandSharing.Parcel> parcels = CustomerColumns.readPolygons(
                onMap(layer), mapping, text(UNIT), number(DEFAULT), Units.of(network), warnings::add);
        return besideTyped(
                DemandSharing.byPolygons(network, parcels, text(PIPES), progress),
                ZoneScaling.junctionsOf(network, null));
    }

    public DemandChange byLength() {
        List<Junction> junctions = ZoneScaling.junctionsOf(network, text(ZONE));
        double total = flow(TOTAL);
        if (!(total >= 0) || Double.isInfinite(total)) {
            throw new ProblemException(CustomerFault.BAD_TOTAL.error());
        }
        return besideTyped(
                DemandSharing.byLength(
                        network,
                        junctions,
                        text(PIPES),
                        new Customer("", null, total, text(CATEGORY), text(PATTERN), Double.NaN)),
                junctions);
    }

    public DemandChange scale() {
        return ZoneScaling.toInflow(network, ZoneScaling.junctionsOf(network, text(ZONE)), flow(INFLOW));
    }

    /** A layer in the model's coordinate system. */
    private GisLayer onMap(GisLayer layer) {
        if (layer.epsg() != 0 && network.getMap().getEpsg() == 0) {
            warnings.add(CustomerFault.MODEL_WITHOUT_CRS.warning(layer.epsg()).at(Location.of(layer.file())));
        }
        return layer.projectedTo(network.getMap().getEpsg());
    }

    /** Demands that were typed may stand for the same water, so they are removed if the user asks, or else named. */
    private DemandChange besideTyped(DemandChange change, List<Junction> junctions) {
        Predicate<Demand> isTyped =
                demand -> demand.getAllocation() == DemandAllocation.NONE && demand.getBaseFlow() > 0;
        double typed = junctions.stream()
                .flatMap(each -> each.getDemands().stream())
                .filter(isTyped)
                .mapToDouble(Demand::getBaseFlow)
                .sum();
        boolean removes = typed > 0 && isOn(REPLACE_TYPED);
        List<Problem> problems = new ArrayList<>(warnings);
        if (typed > 0 && !removes) {
            problems.add(CustomerFault.TYPED_DEMANDS_KEPT.warning(DemandChange.flow(typed, network)));
        }
        problems.addAll(change.problems());
        return !removes
                ? new DemandChange(change.summary(), problems, change.change())
                : new DemandChange(
                        change.summary() + " " + DemandChange.TEXTS.get("removed", DemandChange.flow(typed, network)),
                        problems,
                        () -> {
                            junctions.forEach(junction -> junction.getDemands().removeIf(isTyped));
                            change.change().run();
                        });
    }

    private String text(String key) {
        return values.getOrDefault(key, "").strip();
    }

    private boolean isOn(String key) {
        return Boolean.parseBoolean(text(key));
    }

    /** NaN if it is blank. */
    private double number(String key) {
        double number = Decimals.parse(text(key));
        if (!text(key).isEmpty() && !Double.isFinite(number)) {
            throw new ProblemException(CustomerFault.BAD_OPTION.error(Names.shortened(text(key)), key));
        }
        return number;
    }

    private double flow(String key) {
        return number(key) * (text(UNIT).isEmpty() ? 1 : ConsumptionUnits.factor(text(UNIT), Units.of(network)));
    }
}
