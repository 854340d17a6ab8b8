package org.karez.builder.recipe;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.karez.builder.log.BuildLog;
import org.karez.builder.log.BuildStep;
import org.karez.customers.ConsumptionUnits;
import org.karez.gis.Feature;
import org.karez.gis.GisLayer;
import org.karez.io.text.NumberStyle;
import org.karez.model.problem.Location;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;
import org.karez.model.units.Quantity;
import org.karez.model.units.Units;

/** Reads the properties of one layer's features through its mappings, in the model's units. */
public final class LayerValues {
    /** What databases write for a number that is not known. */
    private static final Set<Double> NO_VALUE = Set.of(-999.0, -9999.0, -99999.0, -999999.0, -32768.0);

    private final LayerSource source;
    private final GisLayer layer;
    private final Units units;
    private final BuildLog log;
    private final NumberStyle numbers;
    private final Map<LayerProperty, Double> factors = new EnumMap<>(LayerProperty.class);

    /** The mappings must be complete. A column that the layer lacks is a {@code ProblemException}. */
    public LayerValues(LayerSource source, GisLayer layer, Units units, BuildLog log) {
        this.source = source;
        this.layer = layer;
        this.units = units;
        this.log = log;
        numbers = new NumberStyle(layer.file().toString());
        if (layer.numbers().prefersCommas()) {
            numbers.suspectCommas();
        }
        for (LayerProperty property : source.role().properties()) {
            Mapping mapping = source.mapping(property);
            if (mapping.hasColumn() && !layer.hasColumn(mapping.column())) {
                throw failure(RecipeFault.NO_SUCH_COLUMN.error(
                        Names.shortened(mapping.column()), nameOf(property), String.join(", ", layer.columns())));
            }
            Stream.concat(Stream.of(mapping.fallback()), mapping.values().values().stream())
                    .filter(typed ->
                            !typed.isEmpty() && understood(property, typed, 0).isEmpty())
                    .findFirst()
                    .ifPresent(typed -> {
                        throw failure(
                                property.isNumber()
                                        ? RecipeFault.BAD_NUMBER.error(Names.shortened(typed), nameOf(property))
                                        : RecipeFault.BAD_CHOICE.error(
                                                Names.shortened(typed),
                                                nameOf(property),
                                                String.join(", ", property.choices())));
                    });
        }
    }

    private ProblemException failure(Problem problem) {
        return new ProblemException(problem.at(Location.of(layer.file())));
    }

    private String nameOf(LayerProperty property) {
        return source.role().id() + "." + property.id();
    }

    /** Customers with no consumption at all are a {@code ProblemException}. */
    public void requireEnough() {
        Mapping demand = source.mapping(LayerProperty.DEMAND);
        if (source.role() == LayerRole.CUSTOMERS
                && !demand.hasColumn()
                && demand.fallback().isEmpty()) {
            throw failure(RecipeFault.NO_CONSUMPTION.error());
        }
    }

    public Units units() {
        return units;
    }

    public LayerSource source() {
        return source;
    }

    public GisLayer layer() {
        return layer;
    }

    public NumberStyle numbers() {
        return numbers;
    }

    /** The text of a property's column; empty if there is none. */
    public String raw(Map<String, String> row, LayerProperty property) {
        Mapping mapping = source.mapping(property);
        return mapping.hasColumn() ? row.getOrDefault(mapping.column(), "").strip() : "";
    }

    /** What a text stands for, with no help from the user: a number in the mapping's unit, a choice, or itself. */
    public Optional<String> understood(LayerProperty property, String text, int line) {
        if (!property.isNumber()) {
            return property.choices().isEmpty() ? Optional.of(text) : Choices.of(property, text);
        }
        double number = property == LayerProperty.YEAR
                ? Measures.year(text)
                : Measures.read(text, source.mapping(property).unit(), numbers, line);
        boolean positive = switch (property) {
            case DIAMETER, LENGTH, ROUGHNESS, MAXIMUM_LEVEL, VOLUME, POWER, FLOW -> true;
            default -> false;
        };
        return !Double.isFinite(number) || NO_VALUE.contains(number) || (positive && number <= 0)
                ? Optional.empty()
                : Optional.of(Numbers.plain(number));
    }

    /** A feature's own value, without the default. */
    public Optional<String> own(Feature feature, LayerProperty property) {
        String text = raw(feature.attributes(), property);
        if (text.isEmpty()) {
            return Optional.empty();
        }
        Optional<String> value = understood(
                property,
                source.mapping(property).values().getOrDefault(text, text),
                feature.place().line());
        if (value.isEmpty()) {
            log.note(BuildStep.VALUES_NOT_UNDERSTOOD, nameOf(property) + " \"" + Names.shortened(text) + "\"");
        }
        return value;
    }

    /** The user's default for a property, which is counted as used. */
    public Optional<String> fallback(LayerProperty property) {
        String typed = source.mapping(property).fallback();
        if (typed.isEmpty()) {
            return Optional.empty();
        }
        log.note(
                BuildStep.DEFAULTS_USED,
                nameOf(property) + " = " + source.mapping(property).fallbackWithUnit());
        return understood(property, typed, 0);
    }

    /** A text or a choice. */
    public Optional<String> text(Feature feature, LayerProperty property) {
        return own(feature, property).or(() -> fallback(property));
    }

    /** NaN if there is none. */
    public double number(Feature feature, LayerProperty property) {
        return inModelUnits(text(feature, property), property);
    }

    public double inModelUnits(Optional<String> number, LayerProperty property) {
        return number.map(text ->
                        Numbers.rounded(Double.parseDouble(text) * factors.computeIfAbsent(property, this::factor), 10))
                .orElse(Double.NaN);
    }

    /** The factor from a mapping's unit to the model's. A setting is converted by its valve. */
    public double factor(LayerProperty property) {
        String unit = source.mapping(property).unit();
        Quantity quantity = property.quantity(source.role());
        if (unit.isEmpty() || quantity == Quantity.SETTING) {
            return 1;
        }
        return quantity == Quantity.FLOW
                ? ConsumptionUnits.factor(unit, units)
                : factorTo(property, UnitChoices.ofModel(quantity, units));
    }

    public double factorTo(LayerProperty property, String modelUnit) {
        String unit = source.mapping(property).unit();
        return unit.isEmpty()
                ? 1
                : Measures.factor(unit, modelUnit)
                        .orElseThrow(
                                () -> failure(RecipeFault.BAD_UNIT.error(Names.shortened(unit), nameOf(property))));
    }

    /** The features that are in service, and that the recipe does not leave out. The others are logged. */
    public List<Feature> included() {
        List<Feature> kept = new ArrayList<>();
        for (Feature feature : layer.features()) {
            if (Stream.of(LayerProperty.STATUS, LayerProperty.INCLUDE)
                    .anyMatch(property -> isOmitted(feature, property))) {
                log.note(BuildStep.EXCLUDED, nameOf(feature));
            } else {
                kept.add(feature);
            }
        }
        return kept;
    }

    private boolean isOmitted(Feature feature, LayerProperty property) {
        String text = raw(feature.attributes(), property);
        Mapping mapping = source.mapping(property);
        String meaning = text.isEmpty() ? mapping.fallback() : mapping.values().getOrDefault(text, text);
        return !meaning.isEmpty() && Choices.of(property, meaning).equals(Optional.of(Choices.OMIT));
    }

    /** By its layer and its ID, or else its place. */
    public String nameOf(Feature feature) {
        String id = raw(feature.attributes(), LayerProperty.ID);
        String place = feature.points().isEmpty()
                ? "#" + feature.place().line()
                : "(" + Numbers.fixed(feature.points().getFirst().x(), 1) + " "
                        + Numbers.fixed(feature.points().getFirst().y(), 1) + ")";
        return (layer.name() + " " + (id.isEmpty() ? place : id)).strip();
    }
}
