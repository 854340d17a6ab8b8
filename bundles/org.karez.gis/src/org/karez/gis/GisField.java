package org.karez.gis;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * The attributes of nodes and links in a GIS file. A name has at most ten letters, which is what a Shapefile allows.
 */
public enum GisField {
    ID("", "name label assetid facilityid nodeid linkid pipeid dcid"),
    TYPE("", "kind category"),
    DESCR("description", "description comment desc"),
    TAG("tag", ""),
    FROM("", "node1 fromnode startnode start"),
    TO("", "node2 tonode endnode end"),
    ELEVATION("elevation", "elev z"),
    DEMAND("", "basedemand"),
    PATTERN("headPattern speedPattern", ""),
    EMITTER("emitterCoefficient", ""),
    INIT_QUAL("initialQuality", "initialquality"),
    HEAD("head", "totalhead"),
    INIT_LEVEL("initialLevel", "initiallevel"),
    MIN_LEVEL("minimumLevel", "minimumlevel"),
    MAX_LEVEL("maximumLevel", "maximumlevel"),
    MIN_VOLUME("minimumVolume", "minvol"),
    LENGTH("length", "len"),
    DIAMETER("diameter", "diam dia dn"),
    ROUGHNESS("roughness", "rough"),
    MINOR_LOSS("minorLoss", ""),
    STATUS("status", ""),
    VALVE_TYPE("type", ""),
    SETTING("setting", ""),
    CURVE("volumeCurve headCurve curve", ""),
    POWER("power", ""),
    SPEED("speed", ""),
    BULK("bulkCoefficient", ""),
    WALL("wallCoefficient", ""),
    FLOW_UNITS("", ""),
    FORMULA("", "");

    private final String properties;
    private final String aliases;

    /** The names of the model's properties that it stands for, and other names that such columns often have. */
    GisField(String properties, String aliases) {
        this.properties = properties;
        this.aliases = aliases;
    }

    String column() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Its own name first, all as {@link #plain} gives them. */
    public List<String> names() {
        return List.of((plain(name()) + " " + aliases).strip().split(" "));
    }

    /** A column's name in lower case, without punctuation or a unit in brackets. */
    public static String plain(String column) {
        return column.toLowerCase(Locale.ROOT).replaceAll("\\(.*\\)|\\[.*]|[^\\p{L}\\p{N}]", "");
    }

    /** Null if a kind of element has no such property, or has it in a way of its own. */
    EStructuralFeature propertyOf(EClass kind) {
        return Stream.of(properties.split(" "))
                .map(kind::getEStructuralFeature)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }
}
