package org.karez.model.fitting;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.karez.extension.Declaration;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Network;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Numbers;
import org.karez.model.units.Quantity;
import org.karez.model.units.UnitLabels;
import org.karez.model.units.Units;

/**
 * A property or a result of a component. Its default and its range are in metres, cubic metres and seconds.
 *
 * @param standard the default value, or empty for none
 * @param choices the labels of the choices, by their IDs
 */
public record ComponentProperty(
        String id,
        String label,
        Type type,
        Quantity quantity,
        String unit,
        String standard,
        double minimum,
        double maximum,
        boolean optional,
        Map<String, String> choices) {
    static final String ID = "[\\w.-]+";

    private static final List<Quantity> QUANTITIES = List.of(
            Quantity.LENGTH, Quantity.DIAMETER, Quantity.PRESSURE, Quantity.FLOW, Quantity.VOLUME, Quantity.VELOCITY);

    /** The type of a property's value. */
    public enum Type {
        NUMBER,
        CHOICE,
        NODE,
        TANK,
        LINK,
        PATTERN
    }

    static ComponentProperty of(Declaration declared) {
        require(declared.get("id").matches(ID), declared, "id");
        Type type = constant(List.of(Type.values()), declared, "type", Type.NUMBER);
        Map<String, String> choices = new LinkedHashMap<>();
        declared.children("choice").forEach(choice -> choices.put(choice.get("id"), choice.text("label")));
        String standard = declared.get("default").isEmpty()
                ? choices.keySet().stream().findFirst().orElse("")
                : declared.get("default");
        double minimum = number(declared, "minimum", Double.NEGATIVE_INFINITY);
        double maximum = number(declared, "maximum", Double.POSITIVE_INFINITY);
        require(
                type == Type.CHOICE
                        ? choices.containsKey(standard)
                        : standard.isEmpty()
                                || (type == Type.NUMBER
                                        && number(declared, "default", 0) >= minimum
                                        && number(declared, "default", 0) <= maximum),
                declared,
                "default");
        return new ComponentProperty(
                declared.get("id"),
                declared.text("label"),
                type,
                constant(QUANTITIES, declared, "quantity", Quantity.NONE),
                declared.text("unit"),
                standard,
                minimum,
                maximum,
                Boolean.parseBoolean(declared.get("optional")),
                Collections.unmodifiableMap(choices));
    }

    static void require(boolean holds, Declaration declared, String attribute) {
        if (!holds) {
            throw new ProblemException(ComponentFault.BAD_DECLARATION.warning(
                    declared.plugin(), declared.get("id"), attribute, declared.get(attribute)));
        }
    }

    /** The constant that an attribute names. {@code standard} is the default, or null if the attribute is required. */
    static <T extends Enum<T>> T constant(List<T> constants, Declaration declared, String attribute, T standard) {
        T found = constants.stream()
                .filter(each -> each.name().replace('_', '-').equalsIgnoreCase(declared.get(attribute)))
                .findFirst()
                .orElse(declared.get(attribute).isEmpty() ? standard : null);
        require(found != null, declared, attribute);
        return found;
    }

    private static double number(Declaration declared, String attribute, double standard) {
        double number = declared.get(attribute).isEmpty() ? standard : parse(declared.get(attribute));
        require(!Double.isNaN(number), declared, attribute);
        return number;
    }

    /**
     * Parses a finite number, or else gives NaN. A decimal comma is accepted unless it could be a thousands separator.
     */
    public static double parse(String text) {
        boolean plain = text != null
                && text.matches("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d{1,2})?")
                && !text.matches("[-+]?[1-9]\\d{0,2},\\d{3}");
        double number = plain ? Double.parseDouble(text.replace(',', '.')) : Double.NaN;
        return Double.isFinite(number) ? number : Double.NaN;
    }

    /** The kind of element that it names; null for a number or a choice. */
    public EClass kind() {
        return switch (type) {
            case NUMBER, CHOICE -> null;
            case NODE -> Literals.NODE;
            case TANK -> Literals.TANK;
            case LINK -> Literals.LINK;
            case PATTERN -> Literals.PATTERN;
        };
    }

    /** How many of a model's units make one of the component's. */
    public double scale(Units units) {
        return units.scale(quantity) / Units.inSi(quantity);
    }

    /** Converts a number from the component's units to the model's, for display. */
    public double shown(double number, Units units) {
        return Numbers.rounded(number * scale(units), 6);
    }

    public String unit(Network network) {
        return quantity == Quantity.NONE ? unit : UnitLabels.of(quantity, network, null);
    }

    /** Checks the range of a number in the model's units. Rounding errors from a change of units are tolerated. */
    public Optional<Problem> checkRange(double typed, Units units) {
        double number = typed / scale(units);
        if (number < minimum - 1e-6 * Math.abs(minimum)) {
            return Optional.of(ComponentFault.TOO_LOW.error(label, typed, shown(minimum, units)));
        }
        return number > maximum + 1e-6 * Math.abs(maximum)
                ? Optional.of(ComponentFault.TOO_HIGH.error(label, typed, shown(maximum, units)))
                : Optional.empty();
    }
}
