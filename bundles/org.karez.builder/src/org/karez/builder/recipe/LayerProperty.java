package org.karez.builder.recipe;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.karez.gis.GisField;
import org.karez.model.text.Texts;
import org.karez.model.units.Quantity;

/** What a column of a layer can mean. Stored recipes name these constants. */
public enum LayerProperty {
    ID(null, "id assetid facilityid globalid pipeid linkid nodeid valveid hydrantid dcid name label objectid"),
    DESCRIPTION(null, "description descr desc comment name"),
    FROM(null, "from node1 fromnode startnode"),
    TO(null, "to node2 tonode endnode"),
    DIAMETER(
            Quantity.DIAMETER,
            "diameter internaldiameter diam dia dn nominaldiameter nomdiam pipesize size diametro diametre "
                    + "durchmesser"),
    LENGTH(Quantity.LENGTH, "length len pipelength longitud longueur laenge"),
    ROUGHNESS(Quantity.ROUGHNESS, "roughness rough cfactor hwc hazenwilliams"),
    MATERIAL(null, "material mat pipematerial pipemat materiau werkstoff"),
    YEAR(
            Quantity.NONE,
            "year installyear yearlaid installed installdate installationdate constructiondate dateinstalled "
                    + "laid built baujahr"),
    MINOR_LOSS(Quantity.NONE, "minorloss"),
    STATUS(null, "status initialstatus normalposition position state lifecyclestatus"),
    TYPE(null, "valvetype type kind function"),
    SETTING(Quantity.SETTING, "setting initialsetting setpoint"),
    ELEVATION(Quantity.LENGTH, "elevation elev groundlevel baselevel altitude z cota level height contour"),
    DEMAND(Quantity.FLOW, "demand basedemand"),
    PATTERN(null, "pattern demandpattern"),
    CATEGORY(null, "category demandcategory"),
    ZONE(null, "zone"),
    HEAD(Quantity.LENGTH, "head basehead totalhead waterlevel designhead dutyhead"),
    INITIAL_LEVEL(Quantity.LENGTH, "initiallevel initlevel"),
    MINIMUM_LEVEL(Quantity.LENGTH, "minimumlevel minlevel"),
    MAXIMUM_LEVEL(Quantity.LENGTH, "maximumlevel maxlevel depth height"),
    VOLUME(Quantity.VOLUME, "volume capacity"),
    POWER(Quantity.POWER, "power"),
    FLOW(Quantity.FLOW, "flow designflow dutyflow"),
    INCLUDE(null, "include");

    static final Texts TEXTS = new Texts(LayerProperty.class);

    private final Quantity quantity;
    private final String headings;

    /** The headings that suggest it come likeliest first. */
    LayerProperty(Quantity quantity, String headings) {
        this.quantity = quantity;
        this.headings = headings;
    }

    /** As it is typed on the command line. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String label() {
        return TEXTS.get("property." + name());
    }

    public boolean isNumber() {
        return quantity != null;
    }

    /** Null for a text. */
    public Quantity quantity(LayerRole role) {
        return this == DIAMETER && role == LayerRole.TANKS ? Quantity.LENGTH : quantity;
    }

    /** The values that it can have; none if it is a number or free text. */
    public List<String> choices() {
        return switch (this) {
            case STATUS -> List.of(Choices.OPEN, Choices.CLOSED, Choices.CHECK_VALVE, Choices.OMIT);
            case TYPE ->
                List.of(Choices.ISOLATION, "prv", "psv", "fcv", "tcv", "pbv", Choices.CHECK_VALVE, Choices.OMIT);
            case INCLUDE -> List.of(Choices.KEEP, Choices.OMIT);
            default -> List.of();
        };
    }

    /** The likeliest of some columns to hold it. */
    public Optional<String> columnAmong(List<String> columns) {
        return headings().stream()
                .flatMap(heading ->
                        columns.stream().filter(column -> GisField.plain(column).equals(heading)))
                .findFirst();
    }

    List<String> headings() {
        return List.of(headings.split(" ", -1));
    }
}
