package org.karez.builder.recipe;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.karez.builder.terrain.ElevationGrid;
import org.karez.customers.ConsumptionUnits;
import org.karez.customers.CustomerColumns;
import org.karez.gis.GisField;
import org.karez.gis.GisLayer;
import org.karez.gis.GroundLengths;
import org.karez.gis.HeadingUnits;
import org.karez.io.text.NumberStyle;
import org.karez.model.FlowUnits;
import org.karez.model.MapUnits;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.problem.ProblemException;
import org.karez.model.units.Quantity;
import org.karez.model.units.UnitNames;

/** Settles what a recipe leaves open, from the headings and the values of its layers. */
public final class Proposal {
    private static final int SAMPLE = 2000;
    private static final String UNIT_SUFFIX = "(?i)[ _](mm|cm|m|km|in|ft|kw|hp|m3|lps|gpm|cmh|cmd|psi|bar|kpa)$";

    /** A stated length may differ from the drawn one by this factor, and still show its unit. */
    private static final double LENGTH_FIT = 1.25;

    private final Recipe recipe;
    private final LayerStore store;

    private Proposal(Recipe recipe, LayerStore store) {
        this.recipe = recipe;
        this.store = store;
    }

    /** Changes nothing that has been chosen. A layer that cannot be read is a {@code ProblemException}. */
    public static void complete(Recipe recipe, LayerStore store) {
        if (recipe.sources(LayerRole.PIPES).isEmpty()) {
            throw new ProblemException(RecipeFault.NO_PIPES.error());
        }
        Proposal proposal = new Proposal(recipe, store);
        recipe.sources.stream().filter(source -> !LayerStore.isGrid(source)).forEach(proposal::proposeColumns);
        recipe.sources(LayerRole.PIPES).forEach(proposal::proposePipeUnits);
        if (recipe.flowUnits == null) {
            boolean american = proposal.layerOf(proposal.pipes()).units() == MapUnits.FEET
                    && !proposal.pipes().mapping(LayerProperty.DIAMETER).unit().endsWith("m");
            recipe.flowUnits = american ? FlowUnits.GPM : FlowUnits.LPS;
        }
        recipe.sources.forEach(proposal::proposeUnits);
    }

    /** Pipes with no coordinate system get the one that the build will assume. */
    private GisLayer layerOf(LayerSource source) {
        GisLayer layer = store.layerOf(source);
        int epsg = source.role() == LayerRole.PIPES ? recipe.systemOf(layer) : 0;
        return epsg == 0 ? layer : layer.assigned(epsg);
    }

    private LayerSource pipes() {
        return recipe.sources(LayerRole.PIPES).getFirst();
    }

    private void proposeColumns(LayerSource source) {
        GisLayer layer = layerOf(source);
        if (source.layer().isEmpty() && store.layersOf(source.file()).size() > 1) {
            source.moveTo(source.file(), layer.name());
        }
        List<String> columns = layer.columns();
        for (LayerProperty property : source.role().properties()) {
            String given = source.mapping(property).column();
            if (given != null && !columns.contains(given)) {
                columns.stream()
                        .filter(given::equalsIgnoreCase)
                        .findFirst()
                        .ifPresent(column -> source.change(property, old -> old.withColumn(column)));
            }
        }
        Map<String, String> ofCustomers =
                source.role() == LayerRole.CUSTOMERS ? CustomerColumns.propose(columns) : null;
        for (LayerProperty property : source.role().properties()) {
            if (source.mapping(property).column() == null) {
                String column = ofCustomers == null
                        ? columnFor(property, source, layer, columns)
                        : ofCustomers.getOrDefault(property.id(), "");
                source.change(property, old -> old.withColumn(column).withProposed(!column.isEmpty()));
            }
        }
    }

    private String columnFor(LayerProperty property, LayerSource source, GisLayer layer, List<String> columns) {
        List<String> headings = source.role() == LayerRole.ZONES
                ? List.of("name", "zone", "zonename", "dma", "dmaname", "district", "label", "id", "assetid")
                : property.headings();
        boolean ofTerrain = source.role() == LayerRole.ELEVATION;
        return headings.stream()
                .filter(heading ->
                        property != LayerProperty.ELEVATION || ofTerrain || !heading.matches("level|height|contour"))
                .flatMap(heading -> columns.stream()
                        .filter(column -> GisField.plain(column).equals(heading)
                                || GisField.plain(column.replaceFirst(UNIT_SUFFIX, ""))
                                        .equals(heading)))
                .filter(column -> source.role().properties().stream()
                        .noneMatch(other -> column.equals(source.mapping(other).column())))
                .filter(column -> source.role() == LayerRole.ZONES
                        || !sample(layer, column).isEmpty())
                .filter(column ->
                        property != LayerProperty.LENGTH || !inHeading(column).isEmpty() || fitsDrawing(layer, column))
                .findFirst()
                .orElse("");
    }

    /** A length that is in no usual unit, such as one in degrees, is not the pipe's length. */
    private static boolean fitsDrawing(GisLayer layer, String column) {
        return Double.isNaN(metresPerUnit(layer, column))
                || !lengthUnit(layer, column).isEmpty();
    }

    private static List<String> sample(GisLayer layer, String column) {
        return layer.features().stream()
                .map(feature -> feature.attributes().getOrDefault(column, "").strip())
                .filter(text -> !text.isEmpty())
                .limit(SAMPLE)
                .toList();
    }

    /** NaN if there are none. */
    private static double median(DoubleStream numbers) {
        double[] sorted = numbers.filter(number -> number > 0 && Double.isFinite(number))
                .sorted()
                .toArray();
        return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
    }

    /** The unit that a heading ends in, or empty. */
    private static String inHeading(String heading) {
        Matcher brackets = HeadingUnits.split(heading);
        if (brackets.matches()) {
            return brackets.group(2).strip();
        }
        int start = heading.replaceFirst(UNIT_SUFFIX, "").length();
        return start < heading.length() ? heading.substring(start + 1).toLowerCase(Locale.ROOT) : "";
    }

    /** NaN if the layer's drawing has no known scale. */
    private static double metresPerUnit(GisLayer layer, String column) {
        if (layer.units() == MapUnits.NONE) {
            return Double.NaN;
        }
        Network map = Networks.create();
        map.getHydraulics().setFlowUnits(FlowUnits.LPS);
        map.getMap().setEpsg(layer.epsg());
        map.getMap().setUnits(layer.units());
        GroundLengths ground = new GroundLengths(map);
        return median(layer.features().stream()
                .filter(line -> line.points().size() > 1 && !line.isPart())
                .limit(SAMPLE)
                .mapToDouble(line -> ground.of(line.points())
                        / new NumberStyle("")
                                .read(line.attributes().getOrDefault(column, "").strip(), 0)));
    }

    private static String lengthUnit(GisLayer layer, String column) {
        double metres = metresPerUnit(layer, column);
        return Stream.of("m", "ft", "km", "mi")
                .filter(unit ->
                        Math.abs(Math.log(UnitNames.factor(unit, "m").orElseThrow() / metres)) < Math.log(LENGTH_FIT))
                .findFirst()
                .orElse("");
    }

    /** The middle size of a network is from 25 to 600 mm, which is 1 to 24 in, so it shows the unit. */
    private static String diameterUnit(List<String> texts) {
        Optional<String> stated =
                texts.stream().map(Measures::unitIn).filter(UnitNames::isKnown).findFirst();
        double[] numbers = texts.stream()
                .mapToDouble(text -> new NumberStyle("").read(text, 0))
                .filter(number -> number > 0)
                .toArray();
        double middle = median(DoubleStream.of(numbers));
        if (Double.isNaN(middle)) {
            return stated.orElse("");
        }
        double largest = DoubleStream.of(numbers).max().orElseThrow();
        return middle < 0.7 && largest < 4 ? "m" : middle <= 24 && largest <= 72 ? "in" : "mm";
    }

    private void proposePipeUnits(LayerSource source) {
        GisLayer layer = layerOf(source);
        settle(source, LayerProperty.DIAMETER, column -> {
            String unit = diameterUnit(sample(layer, column));
            return !unit.isEmpty()
                    ? unit
                    : recipe.flowUnits != null
                            ? recipe.units().symbol(Quantity.DIAMETER)
                            : layer.units() == MapUnits.FEET ? "in" : "mm";
        });
        String lengths = source.mapping(LayerProperty.LENGTH).column();
        if (!lengthUnit(layer, lengths).isEmpty()) {
            settle(source, LayerProperty.LENGTH, column -> lengthUnit(layer, column));
        }
    }

    /** Takes the unit in the heading, or else the one that a function gives for the column. */
    private void settle(LayerSource source, LayerProperty property, UnaryOperator<String> otherwise) {
        Mapping mapping = source.mapping(property);
        if (mapping.unit() == null) {
            String column = Objects.toString(mapping.column(), "");
            String stated = property.quantity(source.role()) == Quantity.FLOW
                    ? ConsumptionUnits.inHeading(column).orElse("")
                    : inHeading(column);
            boolean hasUnit =
                    !UnitChoices.of(property, source.role(), recipe.formula).isEmpty();
            String unit = !hasUnit ? "" : stated.isEmpty() ? otherwise.apply(column) : stated;
            boolean guessed = stated.isEmpty() && !unit.isEmpty() && mapping.hasColumn();
            source.change(property, old -> old.withUnit(unit).withProposed(old.proposed() || guessed));
        }
    }

    private void proposeUnits(LayerSource source) {
        if (LayerStore.isGrid(source)) {
            Optional<String> stated =
                    ElevationGrid.open(source.file()).orElseThrow().unit();
            source.change(
                    LayerProperty.ELEVATION,
                    old -> old.unit() != null
                            ? old
                            : new Mapping("", stated.orElseGet(this::heightUnit), "", Map.of(), stated.isEmpty()));
            return;
        }
        // Data that gives diameters in metres is in SI's base units throughout.
        boolean baseUnits =
                pipes().mapping(LayerProperty.DIAMETER).unit().equals("m") && source.role() != LayerRole.CUSTOMERS;
        for (LayerProperty property : source.role().properties()) {
            Quantity quantity = property.quantity(source.role());
            settle(source, property, column -> switch (quantity) {
                case LENGTH ->
                    column.isEmpty() && source.role() != LayerRole.ELEVATION
                            ? recipe.units().symbol(quantity)
                            : heightUnit();
                case DIAMETER ->
                    Optional.of(diameterUnit(sample(store.layerOf(source), column)))
                            .filter(unit -> !unit.isEmpty())
                            .orElse(recipe.units().symbol(quantity));
                case FLOW -> baseUnits && !column.isEmpty() ? "m3/s" : UnitChoices.ofModel(quantity, recipe.units());
                case POWER -> baseUnits && !column.isEmpty() ? "W" : UnitChoices.ofModel(quantity, recipe.units());
                default -> UnitChoices.ofModel(quantity, recipe.units());
            });
        }
    }

    /** Heights are taken to be in the unit of the pipes' lengths, or else in the model's. */
    private String heightUnit() {
        Mapping lengths = pipes().mapping(LayerProperty.LENGTH);
        return lengths.hasColumn() && ("m".equals(lengths.unit()) || "ft".equals(lengths.unit()))
                ? lengths.unit()
                : recipe.units().symbol(Quantity.LENGTH);
    }
}
