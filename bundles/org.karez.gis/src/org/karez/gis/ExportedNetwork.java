package org.karez.gis;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.karez.io.format.Output;
import org.karez.model.Demand;
import org.karez.model.Element;
import org.karez.model.Junction;
import org.karez.model.Link;
import org.karez.model.LinkState;
import org.karez.model.Links;
import org.karez.model.MapUnits;
import org.karez.model.Network;
import org.karez.model.NetworkMap;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.Pump;
import org.karez.model.Statistic;
import org.karez.model.geometry.Point;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;
import org.karez.model.topology.IsolationValves;
import org.karez.simulation.LinkStatus;
import org.karez.simulation.results.EpanetColumns;
import org.karez.simulation.results.Moment;
import org.karez.simulation.results.NetworkResults;
import org.karez.simulation.results.Period;
import org.karez.simulation.results.Variable;

/**
 * A model's nodes and links as shapes with attributes, in the coordinate system that is wanted and with any results.
 */
final class ExportedNetwork {
    private static final Map<Variable, String> RESULT_COLUMNS = Map.of(
            Variable.DEMAND,
            "r_demand",
            Variable.HEAD,
            "r_head",
            Variable.PRESSURE,
            "pressure",
            Variable.QUALITY,
            "quality",
            Variable.FLOW,
            "flow",
            Variable.VELOCITY,
            "velocity",
            Variable.HEAD_LOSS,
            "headloss",
            Variable.LINK_QUALITY,
            "quality",
            Variable.STATUS,
            "r_status");

    /** The coordinate system of the shapes, or zero. */
    final int epsg;

    private final Network network;
    private final UnaryOperator<Point> projection;
    private final NetworkResults results;
    private final Period period;
    private final ExtraColumns extras;

    /**
     * {@code usual} is the format's default EPSG code, or zero. It is used if the map's is known and no other is named.
     */
    ExportedNetwork(Network network, Output output, int usual) {
        this(network, output, usual, Integer.MAX_VALUE, false);
    }

    /** {@code longestName} and {@code withUnits} govern the names of the {@link ExtraColumns}. */
    ExportedNetwork(Network network, Output output, int usual, int longestName, boolean withUnits) {
        this.network = network;
        NetworkMap map = network.getMap();
        int known = map.getEpsg() == 0 && map.getUnits() == MapUnits.DEGREES ? Crs.WGS84 : map.getEpsg();
        int source = Crs.given(output.parameters(), Crs.FROM).orElse(known);
        epsg = Crs.given(output.parameters(), Crs.TO).orElse(source == 0 || usual == 0 ? source : usual);
        projection = Crs.projection(source, epsg, output::failure);
        results = output.results().orElse(null);
        period = output.period().orElse(null);
        extras = new ExtraColumns(
                network,
                period == null ? null : new Moment(network, results, period, Statistic.NONE),
                longestName,
                withUnits,
                output::report);
        List<Element> missing =
                elements().stream().filter(element -> path(element).isEmpty()).toList();
        if (!missing.isEmpty()) {
            output.report(GisFault.NOT_ON_MAP.warning(Names.list(missing)));
        }
        int valves = IsolationValves.in(network).size();
        long hydrants = Networks.only(Junction.class, network.getNodes()).stream()
                .filter(Junction::isHydrant)
                .count();
        if (valves > 0) {
            output.report(GisFault.VALVES_NOT_EXPORTED.warning(valves));
        }
        if (hydrants > 0) {
            output.report(GisFault.HYDRANTS_NOT_EXPORTED.warning(hydrants));
        }
    }

    List<Element> elements() {
        return Stream.<Element>concat(network.getNodes().stream(), network.getLinks().stream())
                .toList();
    }

    /** Empty if it is not on the map. */
    List<Point> shape(Element element) {
        return path(element).stream().map(projection).toList();
    }

    Point projected(Point point) {
        return projection.apply(point);
    }

    private static List<Point> path(Element element) {
        return element instanceof Link link
                ? Links.path(link)
                : Stream.ofNullable(((Node) element).getPosition()).toList();
    }

    /** Each is a text, a {@code Boolean}, a {@code LocalDate} or a finite {@code Double}. */
    Map<String, Object> attributes(Element element) {
        Map<String, Object> attributes = new LinkedHashMap<>();
        for (GisField field : GisField.values()) {
            attributes.put(field.column(), value(element, field));
        }
        int index = period == null ? -1 : results.indexOf(element);
        for (Variable variable : EpanetColumns.IN_ORDER) {
            if (index >= 0 && variable.isOfNodes() == element instanceof Node && RESULT_COLUMNS.containsKey(variable)) {
                float value = period.column(variable)[index];
                attributes.put(
                        RESULT_COLUMNS.get(variable),
                        variable == Variable.STATUS
                                ? LinkStatus.at((int) value).plain().name()
                                : Double.valueOf(Numbers.widened(value)));
            }
        }
        if (index >= 0) {
            attributes.put("time", Numbers.shortClock(period.time()));
        }
        extras.addTo(attributes, element);
        attributes
                .values()
                .removeIf(value -> value == null || (value instanceof Double number && !Double.isFinite(number)));
        return attributes;
    }

    /** Whether an export has a column of this name for something other than a field or an attribute. */
    static boolean isOwnColumn(String name) {
        return RESULT_COLUMNS.containsValue(name)
                || name.startsWith(ExtraColumns.RESULT_PREFIX)
                || List.of("time", "layer", "block").contains(name);
    }

    /** The columns that any of some rows has: fields first, and the extra ones last. */
    List<String> columns(Stream<Map<String, Object>> rows) {
        Set<String> used = new LinkedHashSet<>(List.of(GisField.ID.column()));
        rows.forEach(row -> used.addAll(row.keySet()));
        return Stream.concat(
                        Stream.of(GisField.values()).map(GisField::column).filter(used::contains),
                        Stream.concat(
                                used.stream().filter(name -> !extras.names().contains(name)),
                                extras.names().stream().filter(used::contains)))
                .distinct()
                .toList();
    }

    static String text(Object value) {
        return value instanceof Double number ? Numbers.plain(number) : Objects.toString(value, "");
    }

    private Object value(Element element, GisField field) {
        EStructuralFeature property = field.propertyOf(element.eClass());
        Object value = property == null
                ? other(element, field)
                : property.isUnsettable() && !element.eIsSet(property) ? null : element.eGet(property);
        return value instanceof Element named
                ? named.getId()
                : value instanceof Enumerator choice ? choice.getName() : value;
    }

    private Object other(Element element, GisField field) {
        List<Demand> demands = element instanceof Junction junction ? junction.getDemands() : List.of();
        return switch (field) {
            case ID -> element;
            case TYPE -> element.eClass().getName().toLowerCase(Locale.ROOT);
            case FROM -> element instanceof Link link ? link.getFrom() : null;
            case TO -> element instanceof Link link ? link.getTo() : null;
            case DEMAND ->
                element instanceof Junction
                        ? Numbers.rounded(
                                demands.stream()
                                        .mapToDouble(Demand::getBaseFlow)
                                        .sum(),
                                15)
                        : null;
            case PATTERN -> demands.isEmpty() ? null : demands.getFirst().getPattern();
            case STATUS -> element instanceof Pump pump ? (pump.isClosed() ? LinkState.CLOSED : LinkState.OPEN) : null;
            case FLOW_UNITS -> network.getHydraulics().getFlowUnits();
            case FORMULA -> element instanceof Pipe ? network.getHydraulics().getHeadLossFormula() : null;
            default -> null;
        };
    }
}
