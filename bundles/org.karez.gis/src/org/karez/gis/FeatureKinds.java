package org.karez.gis;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.karez.model.ValveType;

/** What a feature is, by its type column or else by the name of its layer. */
public final class FeatureKinds {
    /** What a point on a pipe can be, other than a node. */
    enum Fitting {
        ISOLATION_VALVE,
        CONTROL_VALVE,
        PUMP,
        HYDRANT,
        OTHER_VALVE
    }

    private FeatureKinds() {}

    /** The kind of element, or null if it is none of the given ones. */
    static EClass kindOf(Feature feature, ColumnMapping columns, List<EClass> kinds) {
        return Stream.of(
                        columns.get(feature, GisField.TYPE),
                        feature.attributes().get(Feature.Marks.KIND))
                .filter(Objects::nonNull)
                .map(type -> ValveType.getByName(type.toUpperCase(Locale.ROOT)) == null ? type : "valve")
                .flatMap(name -> kinds.stream()
                        .filter(kind ->
                                name.equalsIgnoreCase(kind.getName()) || name.equalsIgnoreCase(kind.getName() + "s")))
                .findFirst()
                .orElse(null);
    }

    /** The type of a control valve that a text names, by EPANET's letters or in words. */
    public static Optional<ValveType> controlTypeOf(String text) {
        String word = GisField.plain(text);
        return Optional.ofNullable(
                word.contains("reducing")
                        ? ValveType.PRV
                        : word.contains("sustaining")
                                ? ValveType.PSV
                                : word.contains("flowcontrol")
                                        ? ValveType.FCV
                                        : ValveType.getByName(word.toUpperCase(Locale.ROOT)));
    }

    /**
     * Empty for a point that is a node. A valve isolates unless its type says that it controls, or that it only vents
     * or drains.
     */
    static Optional<Fitting> fittingOf(Feature feature, ColumnMapping columns) {
        List<String> words = Stream.of(
                        columns.get(feature, GisField.TYPE),
                        columns.get(feature, GisField.VALVE_TYPE),
                        feature.attributes().get(Feature.Marks.KIND))
                .filter(Objects::nonNull)
                .map(GisField::plain)
                .toList();
        if (words.isEmpty() || words.getFirst().matches("(junction|tank|reservoir)s?")) {
            return Optional.empty();
        }
        Predicate<String> any = pattern -> words.stream().anyMatch(word -> word.matches(pattern));
        if (words.stream().anyMatch(word -> controlTypeOf(word).isPresent())) {
            return Optional.of(Fitting.CONTROL_VALVE);
        }
        if (any.test(".*valves?")) {
            return Optional.of(
                    any.test("(air|.*washout|blowoff|scour|drain|check|nonreturn|nrv).*")
                            ? Fitting.OTHER_VALVE
                            : Fitting.ISOLATION_VALVE);
        }
        return Optional.ofNullable(
                any.test("pumps?") ? Fitting.PUMP : any.test("(fire)?hydrants?") ? Fitting.HYDRANT : null);
    }
}
