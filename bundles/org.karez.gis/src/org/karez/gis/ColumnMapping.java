package org.karez.gis;

import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.karez.io.format.Input;

/** Finds which of a file's columns hold which field: those that the user maps, or else those with a usual name. */
final class ColumnMapping {

    private final Map<GisField, List<String>> columns = new EnumMap<>(GisField.class);
    private final Set<String> all = new LinkedHashSet<>();

    ColumnMapping(Input input, List<Feature> features) {
        features.forEach(feature -> all.addAll(feature.attributes().keySet()));
        all.removeAll(Feature.Marks.ALL);
        Map<String, List<String>> byName = all.stream().collect(Collectors.groupingBy(GisField::plain));
        for (GisField field : GisField.values()) {
            columns.put(
                    field,
                    field.names().stream()
                            .flatMap(name -> byName.getOrDefault(name, List.of()).stream())
                            .toList());
        }
        for (String mapping : input.parameters().list("fields")) {
            String[] sides = mapping.split("=", 2);
            GisField field = Stream.of(GisField.values())
                    .filter(each -> sides.length == 2 && each.names().contains(GisField.plain(sides[0])))
                    .findFirst()
                    .orElseThrow(() -> input.failure(GisFault.BAD_MAPPING.error(
                            mapping,
                            Stream.of(GisField.values()).map(GisField::column).collect(Collectors.joining(", ")))));
            List<String> named =
                    all.stream().filter(sides[1].strip()::equalsIgnoreCase).toList();
            // Of several files that make one network, only some have any one column.
            if (named.isEmpty() && !sides[1].isBlank()) {
                input.report(GisFault.NO_SUCH_COLUMN.warning(sides[1], String.join(", ", all)));
            } else {
                columns.put(field, named);
            }
        }
    }

    /** The columns that hold no field. The results in a file that Karez has written are not the user's data either. */
    List<String> unmapped() {
        boolean exported = !columns.get(GisField.FLOW_UNITS).isEmpty();
        return all.stream()
                .filter(column -> columns.values().stream().noneMatch(mapped -> mapped.contains(column))
                        && !(exported && ExportedNetwork.isOwnColumn(column)))
                .toList();
    }

    /** Null for none. */
    String get(Feature feature, GisField field) {
        String column = columnOf(feature, field);
        return column == null ? null : feature.attributes().get(column).strip();
    }

    /** The heading of the first column that has a field's value for a feature. Null for none. */
    String columnOf(Feature feature, GisField field) {
        if ((field == GisField.LENGTH || field == GisField.FROM || field == GisField.TO)
                && feature.has(Feature.Marks.PART)) {
            return null;
        }
        for (String column : columns.get(field)) {
            String value = feature.attributes().get(column);
            if (value != null && !value.isBlank()) {
                return column;
            }
        }
        return null;
    }
}
