package org.karez.customers;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.karez.gis.Area;
import org.karez.gis.Feature;
import org.karez.gis.GisLayer;
import org.karez.model.customer.Customer;
import org.karez.model.customer.CustomerDemands;
import org.karez.model.geometry.Point;
import org.karez.model.problem.Location;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Names;
import org.karez.model.units.Quantity;
import org.karez.model.units.UnitNames;
import org.karez.model.units.Units;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Makes customers of the points of a layer, which must be in the model's coordinate system already. */
public final class CustomerColumns {
    public static final String ID = "id";
    public static final String DEMAND = "demand";
    public static final String CATEGORY = "category";
    public static final String PATTERN = "pattern";
    public static final String ELEVATION = "elevation";
    public static final String ZONE = "zone";
    public static final List<String> PROPERTIES = List.of(ID, DEMAND, CATEGORY, PATTERN, ELEVATION, ZONE);

    /** The headings that suggest each property, the likeliest first. */
    private static final Map<String, String> HEADINGS = Map.of(
            ID, "customerid custid meterid accountid accountno account meterno connectionid connno id customer meter",
            DEMAND, "demand basedemand consumption use usage avguse billed consumo verbrauch flow volume",
            CATEGORY, "category demandcategory class customertype custtype usetype landuse tariff type",
            PATTERN, "pattern demandpattern patternid",
            ELEVATION, "elevation elev groundlevel altitude z",
            ZONE, "zone dma district pressurezone zonename dmaname");

    private static final Pattern CONTROLS = Pattern.compile("\\p{Cntrl}+");

    private final GisLayer layer;
    private final Map<String, String> columns = new HashMap<>();
    private final Units units;
    private final Consumer<Problem> warnings;
    private final List<Location> blank = new ArrayList<>();
    private final List<Location> negative = new ArrayList<>();
    private final String unit;
    private final double flowFactor;
    private final double defaultDemand;

    /** The parameters are those of {@link #read}. */
    private CustomerColumns(
            GisLayer layer,
            Map<String, String> mapping,
            String demandUnit,
            double defaultDemand,
            Units units,
            Consumer<Problem> warnings) {
        this.layer = layer;
        this.units = units;
        this.warnings = warnings;
        this.defaultDemand = defaultDemand;
        mapping.forEach((property, column) -> {
            if (!PROPERTIES.contains(property)) {
                throw failure(
                        CustomerFault.NO_SUCH_PROPERTY.error(Names.shortened(property), String.join(", ", PROPERTIES)));
            }
            if (column != null && !column.isBlank()) {
                columns.put(property, headingOf(column, layer));
            }
        });
        if (!columns.containsKey(DEMAND) && Double.isNaN(defaultDemand)) {
            throw failure(CustomerFault.NO_CONSUMPTION.error());
        }
        Optional<String> stated = demandUnit == null || demandUnit.isBlank()
                ? ConsumptionUnits.inHeading(columns.getOrDefault(DEMAND, ""))
                : Optional.of(demandUnit);
        unit = stated.orElse(units.symbol(Quantity.FLOW));
        flowFactor = ConsumptionUnits.factor(unit, units);
        if (stated.isEmpty() && columns.containsKey(DEMAND)) {
            warnings.accept(CustomerFault.UNIT_ASSUMED.warning(unit).at(Location.of(layer.file())));
        }
    }

    /** The column that each property seems to be in. A property that no heading suggests is left out. */
    public static Map<String, String> propose(List<String> headings) {
        Map<String, String> mapping = new LinkedHashMap<>();
        for (String property : PROPERTIES) {
            Stream.of(HEADINGS.get(property).split(" ", -1))
                    .flatMap(name ->
                            headings.stream().filter(heading -> plain(heading).equals(name)))
                    .findFirst()
                    .or(() -> headings.stream()
                            .filter(heading -> property.equals(DEMAND)
                                    && ConsumptionUnits.inHeading(heading).isPresent())
                            .findFirst())
                    .ifPresent(heading -> mapping.put(property, heading));
        }
        return mapping;
    }

    private static String plain(String heading) {
        return Normalizer.normalize(heading, Normalizer.Form.NFKC)
                .replaceFirst("[(\\[].*", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]", "");
    }

    /**
     * Reads the customers. A faulty mapping or number is a {@code ProblemException}. A customer with no ID is numbered.
     *
     * @param mapping the column of each of the {@link #PROPERTIES} that the layer has
     * @param demandUnit such as {@code m3/month}; null for the one in the heading, or else the model's
     * @param defaultDemand in the same unit, for rows that have none; NaN for no default
     * @param units the model's
     */
    public static List<Customer> read(
            GisLayer layer,
            Map<String, String> mapping,
            String demandUnit,
            double defaultDemand,
            Units units,
            Consumer<Problem> warnings) {
        if (layer.features().stream().noneMatch(feature -> feature.points().size() == 1)) {
            throw new ProblemException(
                    CustomerFault.NO_POINTS.error(Names.shortened(layer.name())).at(Location.of(layer.file())));
        }
        CustomerColumns reader = new CustomerColumns(layer, mapping, demandUnit, defaultDemand, units, warnings);
        double lengthFactor = reader.lengthFactor();
        List<Customer> customers = new ArrayList<>();
        for (Feature feature : layer.features()) {
            if (feature.points().size() <= 1) {
                Customer customer =
                        reader.customerOf(feature.attributes(), feature.place(), "C" + (customers.size() + 1));
                customers.add(customer.withPosition(
                                feature.points().isEmpty()
                                        ? null
                                        : feature.points().getFirst())
                        .withElevation(customer.elevation() * lengthFactor));
            }
        }
        int ignored = layer.features().size() - customers.size() + layer.areas().size();
        if (ignored > 0) {
            warnings.accept(CustomerFault.SHAPES_IGNORED.warning(ignored).at(Location.of(layer.file())));
        }
        if (endsInTotal(customers)) {
            warnings.accept(CustomerFault.LAST_ROW_IS_SUM
                    .warning(Names.shortened(customers.getLast().id()))
                    .at(layer.features().getLast().place()));
        }
        reader.finish();
        return customers;
    }

    /** Whether the last of several customers uses as much as all the others, as a spreadsheet's row of totals does. */
    private static boolean endsInTotal(List<Customer> customers) {
        double last = customers.getLast().consumption();
        return customers.size() > 3
                && last > 0
                && !CustomerDemands.differ(
                        2 * last,
                        customers.stream().mapToDouble(Customer::consumption).sum());
    }

    /** Reads the polygons of a layer with their demands. The parameters are those of {@link #read}. */
    public static List<DemandSharing.Parcel> readPolygons(
            GisLayer layer,
            Map<String, String> mapping,
            String demandUnit,
            double defaultDemand,
            Units units,
            Consumer<Problem> warnings) {
        if (layer.areas().isEmpty()) {
            throw new ProblemException(CustomerFault.NO_POLYGONS
                    .error(Names.shortened(layer.name()))
                    .at(Location.of(layer.file())));
        }
        CustomerColumns reader = new CustomerColumns(layer, mapping, demandUnit, defaultDemand, units, warnings);
        List<DemandSharing.Parcel> parcels = new ArrayList<>();
        for (Area area : layer.areas()) {
            parcels.add(new DemandSharing.Parcel(
                    area, reader.customerOf(area.attributes(), area.place(), String.valueOf(parcels.size() + 1))));
        }
        if (!layer.features().isEmpty()) {
            warnings.accept(
                    CustomerFault.NOT_POLYGONS.warning(layer.features().size()).at(Location.of(layer.file())));
        }
        reader.finish();
        return parcels;
    }

    /** Gives each customer that has no zone that of the first polygon around it, named by one of its columns. */
    public static List<Customer> inZones(List<Customer> customers, List<Area> zones, String nameColumn) {
        STRtree tree = new STRtree();
        for (int i = 0; i < zones.size(); i++) {
            tree.insert(DemandSharing.boxOf(zones.get(i).rings()), i);
        }
        return customers.stream()
                .map(customer -> {
                    Point at = customer.position();
                    if (at == null || customer.zone() != null) {
                        return customer;
                    }
                    List<?> near = tree.query(new Envelope(at.x(), at.x(), at.y(), at.y()));
                    return near.stream()
                            .map(Integer.class::cast)
                            .sorted()
                            .map(zones::get)
                            .filter(zone -> zone.contains(at))
                            .findFirst()
                            .map(zone -> customer.withZone(zone.attributes()
                                    .getOrDefault(nameColumn, "")
                                    .strip()))
                            .orElse(customer);
                })
                .toList();
    }

    /** A column's heading as the layer spells it. A column that it lacks is a ProblemException. */
    static String headingOf(String column, GisLayer layer) {
        List<String> headings = layer.columns();
        return headings.contains(column)
                ? column
                : headings.stream()
                        .filter(column.strip()::equalsIgnoreCase)
                        .findFirst()
                        .orElseThrow(() -> new ProblemException(CustomerFault.NO_SUCH_COLUMN
                                .error(
                                        Names.shortened(column),
                                        String.join(
                                                ", ",
                                                headings.stream()
                                                        .limit(40)
                                                        .map(Names::shortened)
                                                        .toList()))
                                .at(Location.of(layer.file()))));
    }

    /** Elevations are in the model's unit, unless their heading ends in another. */
    private double lengthFactor() {
        String last = Normalizer.normalize(columns.getOrDefault(ELEVATION, ""), Normalizer.Form.NFKC)
                .replaceFirst("[)\\]]\\s*$", "")
                .replaceFirst(".*[\\s_(\\[]", "");
        return UnitNames.factor(last, units.symbol(Quantity.LENGTH)).orElse(1);
    }

    /** The customer of one row, with no position, and with its elevation as the file has it. */
    private Customer customerOf(Map<String, String> row, Location place, String defaultId) {
        double consumption = number(row, DEMAND, place);
        if (Double.isNaN(consumption)) {
            consumption = fallback();
            blank.add(place);
        } else if (consumption < 0) {
            negative.add(place);
        }
        String id = text(row, ID);
        return new Customer(
                id.isEmpty() ? defaultId : id,
                null,
                consumption * flowFactor,
                text(row, CATEGORY),
                text(row, PATTERN),
                number(row, ELEVATION, place),
                text(row, ZONE));
    }

    private double fallback() {
        return Double.isNaN(defaultDemand) ? 0 : defaultDemand;
    }

    /** Reports what was doubtful in the rows that have been read. */
    private void finish() {
        layer.numbers().report(problem -> {
            if (problem.isError()) {
                throw new ProblemException(problem);
            }
            warnings.accept(problem);
        });
        if (!blank.isEmpty() && columns.containsKey(DEMAND)) {
            warnings.accept(CustomerFault.BLANK_CONSUMPTION
                    .warning(blank.size(), fallback(), unit)
                    .at(blank.getFirst()));
        }
        if (!negative.isEmpty()) {
            warnings.accept(
                    CustomerFault.NEGATIVE_CONSUMPTION.warning(negative.size()).at(negative.getFirst()));
        }
    }

    private String text(Map<String, String> row, String property) {
        String text = columns.containsKey(property) ? row.get(columns.get(property)) : null;
        return text == null ? "" : CONTROLS.matcher(text.strip()).replaceAll(" ");
    }

    /** NaN for a blank cell. */
    private double number(Map<String, String> row, String property, Location place) {
        String text = text(row, property);
        if (text.isEmpty()) {
            return Double.NaN;
        }
        double value = layer.numbers().read(text, place.line());
        if (!Double.isFinite(value)) {
            throw new ProblemException(CustomerFault.NOT_A_NUMBER
                    .error(Names.shortened(text), Names.shortened(columns.get(property)))
                    .at(place));
        }
        return value;
    }

    private ProblemException failure(Problem problem) {
        return new ProblemException(problem.at(Location.of(layer.file())));
    }
}
