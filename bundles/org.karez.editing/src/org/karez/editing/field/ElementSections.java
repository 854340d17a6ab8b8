package org.karez.editing.field;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.karez.io.inp.ControlText;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.SimpleControl;
import org.karez.simulation.variables.VariableCatalogue;

/** The fields of nodes, links and what else a model has many of. */
final class ElementSections {
    private ElementSections() {}

    static List<Section> junction() {
        return node(
                Literals.JUNCTION,
                Section.of(
                        "general",
                        id(),
                        Section.required(Literals.JUNCTION__ELEVATION),
                        new BaseDemandField(),
                        new ReferenceField("demandPattern", Literals.DEMAND__PATTERN, Holder.DEMANDS),
                        DetailField.count(Literals.JUNCTION__DEMANDS),
                        Literals.JUNCTION__EMITTER_COEFFICIENT));
    }

    static List<Section> reservoir() {
        return node(
                Literals.RESERVOIR,
                Section.of(
                        "general", id(), Section.required(Literals.RESERVOIR__HEAD), Literals.RESERVOIR__HEAD_PATTERN));
    }

    static List<Section> tank() {
        Section general = Section.of(
                "general",
                id(),
                Section.required(Literals.TANK__ELEVATION),
                Section.required(Literals.TANK__INITIAL_LEVEL),
                Section.required(Literals.TANK__MINIMUM_LEVEL),
                Section.required(Literals.TANK__MAXIMUM_LEVEL),
                Section.required(Literals.TANK__DIAMETER),
                Literals.TANK__MINIMUM_VOLUME,
                Literals.TANK__VOLUME_CURVE,
                Literals.TANK__CAN_OVERFLOW);
        return node(
                Literals.TANK,
                general,
                Literals.TANK__MIXING_MODEL,
                Literals.TANK__MIXING_FRACTION,
                Literals.TANK__BULK_COEFFICIENT);
    }

    private static List<Section> node(EClass kind, Section general, Object... moreOfQuality) {
        Stream<Object> quality = Stream.of(
                Literals.NODE__INITIAL_QUALITY,
                new HeldField("sourceType", Section.field(Literals.SOURCE__TYPE), Holder.SOURCE),
                new HeldField("sourceStrength", Section.field(Literals.SOURCE__STRENGTH), Holder.SOURCE),
                new ReferenceField("sourcePattern", Literals.SOURCE__PATTERN, Holder.SOURCE));
        return List.of(
                general,
                results(kind),
                Section.of(
                        "quality",
                        Stream.concat(quality, Stream.of(moreOfQuality)).toArray()),
                Section.of(
                        "notes",
                        new CoordinateField("x", Literals.NODE__POSITION),
                        new CoordinateField("y", Literals.NODE__POSITION),
                        Literals.NODE__TAG,
                        Literals.ELEMENT__DESCRIPTION));
    }

    static List<Section> pipe() {
        return List.of(
                link(
                        Section.required(Literals.PIPE__LENGTH),
                        Section.required(Literals.PIPE__DIAMETER),
                        Section.required(Literals.PIPE__ROUGHNESS),
                        Literals.PIPE__MINOR_LOSS,
                        Literals.PIPE__STATUS),
                results(Literals.PIPE),
                Section.of("quality", Literals.PIPE__BULK_COEFFICIENT, Literals.PIPE__WALL_COEFFICIENT),
                Section.of("leakage", Literals.PIPE__LEAK_AREA, Literals.PIPE__LEAK_EXPANSION),
                linkNotes());
    }

    static List<Section> pump() {
        return List.of(
                link(
                        Literals.PUMP__HEAD_CURVE,
                        Literals.PUMP__POWER,
                        Literals.PUMP__SPEED,
                        Literals.PUMP__SPEED_PATTERN,
                        Literals.PUMP__CLOSED),
                results(Literals.PUMP),
                Section.of(
                        "energy",
                        Literals.PUMP__EFFICIENCY_CURVE,
                        Literals.PUMP__ENERGY_PRICE,
                        Literals.PUMP__PRICE_PATTERN),
                linkNotes());
    }

    static List<Section> valve() {
        return List.of(
                link(
                        Section.required(Literals.VALVE__DIAMETER),
                        Section.required(Literals.VALVE__TYPE),
                        Section.required(Literals.VALVE__SETTING),
                        Literals.VALVE__CURVE,
                        Literals.VALVE__MINOR_LOSS,
                        Literals.VALVE__STATUS),
                results(Literals.VALVE),
                linkNotes());
    }

    private static Section link(Object... own) {
        Stream<Object> shared =
                Stream.of(id(), Section.required(Literals.LINK__FROM), Section.required(Literals.LINK__TO));
        return Section.of("general", Stream.concat(shared, Stream.of(own)).toArray());
    }

    private static Section results(EClass kind) {
        return Section.of(
                "results",
                VariableCatalogue.computedFor(kind).stream()
                        .map(ResultField::of)
                        .toArray());
    }

    private static Section linkNotes() {
        return Section.of("tags", Literals.LINK__TAG, Literals.ELEMENT__DESCRIPTION);
    }

    static List<Section> label() {
        return List.of(
                Section.of(
                        "general",
                        Section.required(Literals.MAP_LABEL__TEXT),
                        new CoordinateField("x", Literals.MAP_LABEL__POSITION).required(),
                        new CoordinateField("y", Literals.MAP_LABEL__POSITION).required(),
                        Literals.MAP_LABEL__ANCHOR,
                        new ReferenceField("meterNode", Literals.MAP_LABEL__METER, Literals.NODE),
                        new ReferenceField("meterLink", Literals.MAP_LABEL__METER, Literals.LINK)),
                Section.of(
                        "font",
                        Literals.MAP_LABEL__FONT_NAME,
                        Literals.MAP_LABEL__FONT_SIZE,
                        Literals.MAP_LABEL__BOLD,
                        Literals.MAP_LABEL__ITALIC));
    }

    static List<Section> pattern() {
        return List.of(Section.of(
                "general", id(), Literals.ELEMENT__DESCRIPTION, DetailField.count(Literals.PATTERN__MULTIPLIERS)));
    }

    static List<Section> curve() {
        return List.of(Section.of(
                "general",
                id(),
                Literals.ELEMENT__DESCRIPTION,
                Literals.CURVE__TYPE,
                DetailField.count(Literals.CURVE__POINTS)));
    }

    static List<Section> control() {
        return List.of(Section.of(
                "general",
                new DetailField("statement", control -> ControlText.statement((SimpleControl) control)),
                Literals.SIMPLE_CONTROL__ENABLED,
                Literals.SIMPLE_CONTROL__DESCRIPTION));
    }

    static List<Section> rule() {
        return List.of(Section.of(
                "general",
                id(),
                DetailField.count(Literals.RULE__CONDITIONS),
                Literals.RULE__PRIORITY,
                Literals.RULE__ENABLED,
                Literals.ELEMENT__DESCRIPTION));
    }

    private static Field id() {
        return Section.required(Literals.ELEMENT__ID);
    }
}
