package org.karez.editing.field;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.karez.io.inp.ControlText;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Pipe;
import org.karez.model.SimpleControl;
import org.karez.model.topology.IsolationValves;
import org.karez.simulation.variables.VariableCatalogue;

/** The fields of nodes, links and what else a model has many of. */
final class ElementSections {
    private ElementSections() {}

    static List<FieldSection> junction() {
        return node(
                Literals.JUNCTION,
                FieldSection.of(
                        "general",
                        id(),
                        FieldSection.required(Literals.JUNCTION__ELEVATION),
                        new BaseDemandField(),
                        new ReferenceField("demandPattern", Literals.DEMAND__PATTERN, PropertyHolder.DEMANDS),
                        DetailField.count(Literals.JUNCTION__DEMANDS),
                        Literals.JUNCTION__EMITTER_COEFFICIENT,
                        Literals.JUNCTION__HYDRANT));
    }

    static List<FieldSection> reservoir() {
        return node(
                Literals.RESERVOIR,
                FieldSection.of(
                        "general",
                        id(),
                        FieldSection.required(Literals.RESERVOIR__HEAD),
                        Literals.RESERVOIR__HEAD_PATTERN));
    }

    static List<FieldSection> tank() {
        FieldSection general = FieldSection.of(
                "general",
                id(),
                FieldSection.required(Literals.TANK__ELEVATION),
                FieldSection.required(Literals.TANK__INITIAL_LEVEL),
                FieldSection.required(Literals.TANK__MINIMUM_LEVEL),
                FieldSection.required(Literals.TANK__MAXIMUM_LEVEL),
                FieldSection.required(Literals.TANK__DIAMETER),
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

    private static List<FieldSection> node(EClass kind, FieldSection general, Object... moreOfQuality) {
        Stream<Object> quality = Stream.of(
                Literals.NODE__INITIAL_QUALITY,
                new SourceField("sourceType", FieldSection.field(Literals.SOURCE__TYPE), PropertyHolder.SOURCE),
                new SourceField("sourceStrength", FieldSection.field(Literals.SOURCE__STRENGTH), PropertyHolder.SOURCE),
                new ReferenceField("sourcePattern", Literals.SOURCE__PATTERN, PropertyHolder.SOURCE));
        return List.of(
                general,
                results(kind),
                FieldSection.of(
                        "quality",
                        Stream.concat(quality, Stream.of(moreOfQuality)).toArray()),
                FieldSection.of(
                        "notes",
                        new CoordinateField("x", Literals.NODE__POSITION),
                        new CoordinateField("y", Literals.NODE__POSITION),
                        Literals.NODE__TAG,
                        Literals.ELEMENT__DESCRIPTION));
    }

    static List<FieldSection> pipe() {
        return List.of(
                link(
                        FieldSection.required(Literals.PIPE__LENGTH),
                        FieldSection.required(Literals.PIPE__DIAMETER),
                        FieldSection.required(Literals.PIPE__ROUGHNESS),
                        Literals.PIPE__MINOR_LOSS,
                        Literals.PIPE__STATUS,
                        new DetailField("isolationValves", pipe ->
                                (double) IsolationValves.on((Pipe) pipe).size())),
                results(Literals.PIPE),
                FieldSection.of("quality", Literals.PIPE__BULK_COEFFICIENT, Literals.PIPE__WALL_COEFFICIENT),
                FieldSection.of("leakage", Literals.PIPE__LEAK_AREA, Literals.PIPE__LEAK_EXPANSION),
                linkNotes());
    }

    static List<FieldSection> pump() {
        return List.of(
                link(
                        Literals.PUMP__HEAD_CURVE,
                        Literals.PUMP__POWER,
                        Literals.PUMP__SPEED,
                        Literals.PUMP__SPEED_PATTERN,
                        Literals.PUMP__CLOSED),
                results(Literals.PUMP),
                FieldSection.of(
                        "energy",
                        Literals.PUMP__EFFICIENCY_CURVE,
                        Literals.PUMP__ENERGY_PRICE,
                        Literals.PUMP__PRICE_PATTERN),
                linkNotes());
    }

    static List<FieldSection> valve() {
        return List.of(
                link(
                        FieldSection.required(Literals.VALVE__DIAMETER),
                        FieldSection.required(Literals.VALVE__TYPE),
                        FieldSection.required(Literals.VALVE__SETTING),
                        Literals.VALVE__CURVE,
                        Literals.VALVE__MINOR_LOSS,
                        Literals.VALVE__STATUS),
                results(Literals.VALVE),
                linkNotes());
    }

    private static FieldSection link(Object... own) {
        Stream<Object> shared =
                Stream.of(id(), FieldSection.required(Literals.LINK__FROM), FieldSection.required(Literals.LINK__TO));
        return FieldSection.of("general", Stream.concat(shared, Stream.of(own)).toArray());
    }

    private static FieldSection results(EClass kind) {
        return FieldSection.of(
                "results",
                VariableCatalogue.computedFor(kind).stream()
                        .map(ResultField::of)
                        .toArray());
    }

    private static FieldSection linkNotes() {
        return FieldSection.of("tags", Literals.LINK__TAG, Literals.ELEMENT__DESCRIPTION);
    }

    static List<FieldSection> label() {
        return List.of(
                FieldSection.of(
                        "general",
                        FieldSection.required(Literals.MAP_LABEL__TEXT),
                        new CoordinateField("x", Literals.MAP_LABEL__POSITION).required(),
                        new CoordinateField("y", Literals.MAP_LABEL__POSITION).required(),
                        Literals.MAP_LABEL__ANCHOR,
                        new ReferenceField("meterNode", Literals.MAP_LABEL__METER, Literals.NODE),
                        new ReferenceField("meterLink", Literals.MAP_LABEL__METER, Literals.LINK)),
                FieldSection.of(
                        "font",
                        Literals.MAP_LABEL__FONT_NAME,
                        Literals.MAP_LABEL__FONT_SIZE,
                        Literals.MAP_LABEL__BOLD,
                        Literals.MAP_LABEL__ITALIC));
    }

    static List<FieldSection> pattern() {
        return List.of(FieldSection.of(
                "general", id(), Literals.ELEMENT__DESCRIPTION, DetailField.count(Literals.PATTERN__MULTIPLIERS)));
    }

    static List<FieldSection> curve() {
        return List.of(FieldSection.of(
                "general",
                id(),
                Literals.ELEMENT__DESCRIPTION,
                Literals.CURVE__TYPE,
                DetailField.count(Literals.CURVE__POINTS)));
    }

    static List<FieldSection> control() {
        return List.of(FieldSection.of(
                "general",
                new DetailField("statement", control -> ControlText.statement((SimpleControl) control)),
                Literals.SIMPLE_CONTROL__ENABLED,
                Literals.SIMPLE_CONTROL__DESCRIPTION));
    }

    static List<FieldSection> rule() {
        return List.of(FieldSection.of(
                "general",
                id(),
                DetailField.count(Literals.RULE__CONDITIONS),
                Literals.RULE__PRIORITY,
                Literals.RULE__ENABLED,
                Literals.ELEMENT__DESCRIPTION));
    }

    private static Field id() {
        return FieldSection.required(Literals.ELEMENT__ID);
    }
}
