package org.karez.model.units;

import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.karez.model.MapUnits;
import org.karez.model.Network;
import org.karez.model.QualityOptions;
import org.karez.model.Source;
import org.karez.model.SourceType;
import org.karez.model.Valve;
import org.karez.model.ValveTraits;
import org.karez.model.text.Texts;

/** Units as they are shown beside values. */
public final class UnitLabels {
    private static final Texts TEXTS = new Texts(UnitLabels.class);

    private UnitLabels() {}

    public static String of(Quantity quantity, Units units) {
        return units.symbol(quantity).replace('3', '\u00b3').replace("fps", "ft/s");
    }

    public static String of(MapUnits units) {
        return switch (units) {
            case NONE -> "";
            case FEET -> "ft";
            case METERS -> "m";
            case DEGREES -> "\u00b0";
        };
    }

    /** The unit of a quantity. Some depend on the object that has the value, which may be null. */
    public static String of(Quantity quantity, Network network, EObject object) {
        Units units = Units.of(network);
        QualityOptions quality = network.getQuality();
        String length = of(Quantity.LENGTH, units);
        String mass = quality.getChemicalUnits() == null
                ? ""
                : quality.getChemicalUnits().replaceFirst("/.*", "");
        return switch (quantity) {
            case ROUGHNESS ->
                switch (units.formula()) {
                    case HAZEN_WILLIAMS -> "C";
                    case DARCY_WEISBACH -> units.isMetric() ? "mm" : "0.001 ft";
                    case CHEZY_MANNING -> "n";
                };
            case QUALITY -> quality(quality);
            case SOURCE_STRENGTH ->
                object instanceof Source source && source.getType() == SourceType.MASS
                        ? mass + "/min"
                        : quality(quality);
            case BULK_RATE -> perDay("1");
            case WALL_RATE -> perDay(quality.getWallOrder() == 0 ? mass + "/" + length + "\u00b2" : length);
            case EMITTER_COEFFICIENT -> of(Quantity.FLOW, units);
            case LEAK_AREA -> "mm\u00b2";
            case LEAK_EXPANSION -> "mm\u00b2/m";
            case SETTING ->
                object instanceof Valve valve
                        ? ValveTraits.of(valve).isPositional() ? "%" : of(Units.ofSetting(valve), units)
                        : "";
            default -> of(quantity, units);
        };
    }

    private static String quality(QualityOptions quality) {
        return switch (quality.getAnalysis()) {
            case NONE -> "";
            case CHEMICAL -> Objects.toString(quality.getChemicalUnits(), "");
            case AGE -> "h";
            case TRACE -> "%";
        };
    }

    public static String perDay(String unit) {
        return TEXTS.get("perDay", unit);
    }

    /** A name with its unit after it, if it has one. */
    public static String titled(String name, String unit) {
        return unit.isEmpty() ? name : TEXTS.get("titled", name, unit);
    }
}
