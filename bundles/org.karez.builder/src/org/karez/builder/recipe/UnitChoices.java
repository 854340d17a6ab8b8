package org.karez.builder.recipe;

import java.util.List;
import org.karez.customers.ConsumptionUnits;
import org.karez.model.HeadLossFormula;
import org.karez.model.units.Quantity;
import org.karez.model.units.Units;

/** The units that a column can be in. */
public final class UnitChoices {
    private UnitChoices() {}

    /** Empty for a quantity that has no unit. */
    public static String ofModel(Quantity quantity, Units units) {
        if (quantity == Quantity.ROUGHNESS) {
            return units.formula() != HeadLossFormula.DARCY_WEISBACH ? "" : units.isMetric() ? "mm" : "millifeet";
        }
        return quantity == null || quantity == Quantity.NONE || quantity == Quantity.SETTING
                ? ""
                : units.symbol(quantity);
    }

    /** Those that are offered; none for a property that has no unit. */
    public static List<String> of(LayerProperty property, LayerRole role, HeadLossFormula formula) {
        return switch (property.quantity(role)) {
            case DIAMETER -> List.of("mm", "in", "cm", "m", "ft");
            case LENGTH -> property == LayerProperty.LENGTH ? List.of("m", "ft", "km", "mi") : List.of("m", "ft");
            case FLOW -> ConsumptionUnits.USUAL;
            case VOLUME -> List.of("m3", "ft3", "L", "ML", "gal");
            case POWER -> List.of("kW", "hp", "W");
            case SETTING -> List.of("", "m", "psi", "bar", "kPa", "L/s", "m3/h", "gpm");
            case ROUGHNESS -> formula == HeadLossFormula.DARCY_WEISBACH ? List.of("mm", "millifeet", "m") : List.of();
            case null, default -> List.of();
        };
    }

    /** Whether two spellings are of one unit. */
    public static boolean areSame(String one, String other) {
        return Measures.factor(one, other).stream().anyMatch(factor -> Math.abs(factor - 1) < 1e-4);
    }
}
