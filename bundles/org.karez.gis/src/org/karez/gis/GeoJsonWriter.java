package org.karez.gis;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.SerializedString;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.karez.io.format.Exporter;
import org.karez.io.format.Output;
import org.karez.model.Element;
import org.karez.model.Network;
import org.karez.model.geometry.Point;

/** GeoJSON (RFC 7946), a feature to a line. */
public final class GeoJsonWriter implements Exporter {
    @Override
    public void write(Network network, Output output) throws IOException {
        ExportedNetwork export = new ExportedNetwork(network, output, Crs.WGS84);
        if (export.epsg == 0) {
            output.report(GisFault.NOT_DEGREES.warning());
        }
        try (JsonGenerator json = new JsonFactory().createGenerator(output.open())) {
            json.writeRaw("{\"type\":\"FeatureCollection\",");
            if (export.epsg != 0 && export.epsg != Crs.WGS84) {
                // The RFC dropped this member, but GIS programs still read it.
                json.writeRaw("\"crs\":{\"type\":\"name\",\"properties\":{\"name\":\"urn:ogc:def:crs:EPSG::"
                        + export.epsg + "\"}},");
            }
            json.writeRaw("\"features\":[\n");
            json.setRootValueSeparator(new SerializedString(",\n"));
            for (Element element : export.elements()) {
                write(export.shape(element), export.attributes(element), json);
            }
            json.writeRaw("\n]}\n");
        }
    }

    private static void write(List<Point> shape, Map<String, Object> attributes, JsonGenerator json)
            throws IOException {
        json.writeStartObject();
        json.writeStringField("type", "Feature");
        json.writeObjectFieldStart("properties");
        for (Map.Entry<String, Object> attribute : attributes.entrySet()) {
            json.writeObjectField(
                    attribute.getKey(),
                    attribute.getValue() instanceof LocalDate date ? date.toString() : attribute.getValue());
        }
        json.writeEndObject();
        json.writeFieldName("geometry");
        if (shape.isEmpty()) {
            json.writeNull();
        } else {
            writeGeometry(shape, json);
        }
        json.writeEndObject();
    }

    private static void writeGeometry(List<Point> shape, JsonGenerator json) throws IOException {
        boolean line = shape.size() > 1;
        json.writeStartObject();
        json.writeStringField("type", line ? "LineString" : "Point");
        json.writeFieldName("coordinates");
        if (line) {
            json.writeStartArray();
        }
        for (Point point : shape) {
            json.writeArray(new double[] {point.x(), point.y()}, 0, 2);
        }
        if (line) {
            json.writeEndArray();
        }
        json.writeEndObject();
    }
}
