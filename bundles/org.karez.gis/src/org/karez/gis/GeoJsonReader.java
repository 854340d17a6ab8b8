package org.karez.gis;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.karez.io.file.InputLimits;
import org.karez.io.format.Head;
import org.karez.io.format.Input;
import org.karez.io.text.Decimals;
import org.karez.model.problem.Location;
import org.karez.model.text.Names;

/** GeoJSON. Only one feature at a time is held as JSON. */
public final class GeoJsonReader extends FeatureReader {
    @Override
    public boolean recognises(Head head) {
        String text = head.ascii();
        return text.stripLeading().startsWith("{")
                && (text.contains("\"FeatureCollection\"") || text.contains("\"Feature\""));
    }

    @Override
    Features features(Input input) throws IOException {
        Features features = new Features(input);
        features.requireRoomFor("\"geometry\"");
        JsonFactory factory = JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(50)
                        .maxStringLength(InputLimits.LINE_BYTES)
                        .build())
                .build();
        try (JsonParser json = factory.createParser(input.decode(input.bytes()).text())) {
            try {
                readAll(json, features);
            } catch (JsonProcessingException e) {
                throw input.failure(GisFault.BAD_JSON
                        .error(e.getOriginalMessage().replaceFirst("(?s)( \\(|: ).*", ""))
                        .at(place(json, features)));
            }
        }
        boolean degrees = features.list.stream()
                .flatMap(feature -> feature.points().stream())
                .allMatch(Crs::isDegrees);
        features.endFile(features.epsg == 0 && degrees ? Crs.WGS84 : features.epsg);
        return features;
    }

    /** A collection, or a sequence of features. */
    private static void readAll(JsonParser json, Features features) throws IOException {
        while (json.nextToken() == JsonToken.START_OBJECT) {
            Location place = place(json, features);
            Map<String, Object> root = new HashMap<>();
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                String name = json.currentName();
                if (json.nextToken() == JsonToken.START_ARRAY && name.equals("features")) {
                    while (json.nextToken() != JsonToken.END_ARRAY) {
                        addFeature(place(json, features), value(json), features);
                    }
                } else {
                    root.put(name, value(json));
                }
            }
            if (member(member(root.get("crs"), "properties"), "name") instanceof String name) {
                readCrs(name, features);
            }
            if ("Feature".equals(root.get("type"))) {
                addFeature(place, root, features);
            }
        }
    }

    private static void readCrs(String name, Features features) {
        features.epsg = Crs.isKnown(Crs.codeIn(name)) ? Crs.codeIn(name) : 0;
        if (features.epsg == 0) {
            features.input.report(GisFault.UNREAD_PROJECTION.warning(Names.shortened(name)));
        }
    }

    private static Location place(JsonParser json, Features features) {
        return features.input.line(Math.max(json.currentLocation().getLineNr(), 0));
    }

    /** A map, a list, null, or the text of anything else. */
    private static Object value(JsonParser json) throws IOException {
        if (json.currentToken() == JsonToken.START_OBJECT) {
            Map<String, Object> members = new LinkedHashMap<>();
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                String name = json.currentName();
                json.nextToken();
                members.put(name, value(json));
            }
            return members;
        }
        if (json.currentToken() == JsonToken.START_ARRAY) {
            List<Object> items = new ArrayList<>();
            while (json.nextToken() != JsonToken.END_ARRAY) {
                items.add(value(json));
            }
            return items;
        }
        return json.currentToken() == JsonToken.VALUE_NULL ? null : json.getText();
    }

    private static Object member(Object object, String name) {
        return object instanceof Map<?, ?> members ? members.get(name) : null;
    }

    private static List<?> items(Object array) {
        return array instanceof List<?> items ? items : List.of();
    }

    private static void addFeature(Location place, Object feature, Features features) {
        Map<String, String> attributes = new LinkedHashMap<>();
        if (member(feature, "properties") instanceof Map<?, ?> properties) {
            properties.forEach(
                    (name, value) -> attributes.put(name.toString(), value instanceof String text ? text : ""));
        }
        if (member(feature, "id") instanceof String id
                && attributes.keySet().stream().map(GisField::plain).noneMatch(GisField.ID.names()::contains)) {
            attributes.put("id", id);
            if (id.matches("\\d+")) {
                attributes.put(Feature.Marks.COUNTED, "");
            }
        }
        addGeometry(member(feature, "geometry"), attributes, place, features);
    }

    private static void addGeometry(
            Object geometry, Map<String, String> attributes, Location place, Features features) {
        Object coordinates = member(geometry, "coordinates");
        switch (Objects.toString(member(geometry, "type"), "")) {
            case "" -> features.addWithoutShape(attributes, place);
            case "Point" -> features.add(List.of(position(coordinates)), attributes, place);
            case "MultiPoint" -> line(coordinates).forEach(each -> features.add(List.of(each), attributes, place));
            case "LineString" -> features.addLines(List.of(line(coordinates)), attributes, place);
            case "MultiLineString" ->
                features.addLines(
                        items(coordinates).stream().map(GeoJsonReader::line).toList(), attributes, place);
            case "Polygon" ->
                features.addArea(
                        items(coordinates).stream().map(GeoJsonReader::line).toList(), attributes, place);
            case "MultiPolygon" ->
                features.addArea(
                        items(coordinates).stream()
                                .flatMap(polygon -> items(polygon).stream())
                                .map(GeoJsonReader::line)
                                .toList(),
                        attributes,
                        place);
            case "GeometryCollection" ->
                items(member(geometry, "geometries")).forEach(part -> addGeometry(part, attributes, place, features));
            default -> features.skipped++;
        }
    }

    private static List<Position> line(Object positions) {
        return items(positions).stream().map(GeoJsonReader::position).toList();
    }

    private static Position position(Object position) {
        List<?> numbers = items(position);
        IntToDoubleFunction number =
                place -> place < numbers.size() ? Decimals.parse(String.valueOf(numbers.get(place))) : Double.NaN;
        return new Position(number.applyAsDouble(0), number.applyAsDouble(1), number.applyAsDouble(2));
    }
}
