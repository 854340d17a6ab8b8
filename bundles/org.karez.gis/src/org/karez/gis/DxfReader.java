package org.karez.gis;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.karez.io.format.Head;
import org.karez.io.format.Importer;
import org.karez.io.format.Input;
import org.karez.model.MapUnits;
import org.karez.model.Network;
import org.karez.model.geometry.Point;

/**
 * A drawing in ASCII DXF. Points and inserted blocks are nodes; lines, polylines and arcs are links. The layer, a
 * block's name and attributes, and Karez's extended data are attributes.
 */
public final class DxfReader implements Importer {
    private static final String BINARY = "AutoCAD Binary DXF";
    /** The degrees of an arc that one straight piece stands for. */
    private static final double ARC_STEP = 5;

    @Override
    public boolean recognises(Head head) {
        String text = head.ascii();
        return text.startsWith(BINARY)
                || text.substring(0, Math.min(text.length(), 1000))
                        .matches("(?s)\\s*(999\\s+[^\\n]*\\s+)*0\\s+SECTION\\s+2\\s.*");
    }

    @Override
    public Network read(Input input) throws IOException {
        if (input.head().has(0, BINARY)) {
            throw input.failure(GisFault.BINARY_DXF.error());
        }
        Features features = new Features(input);
        features.requireRoomFor("\nLINE", "POLYLINE", "\nPOINT", "\nINSERT");
        List<String> layers = input.parameters().list("layers");
        DxfEntity.Source source = new DxfEntity.Source(input);
        boolean drawn = false;
        for (DxfEntity entity = source.next(); !entity.type.equals("EOF"); entity = source.next()) {
            if (entity.type.equals("SECTION")) {
                drawn = entity.text(2).equals("ENTITIES");
                features.units = entity.text(2).equals("HEADER") ? units(entity) : features.units;
            } else if (drawn) {
                List<DxfEntity> parts = source.partsOf(entity);
                // Group 67 marks what is on the paper and not in the model.
                boolean wanted = !entity.text(67).equals("1")
                        && (layers.isEmpty() || layers.stream().anyMatch(entity.text(8)::equalsIgnoreCase));
                if (wanted) {
                    add(entity, parts, features);
                }
            }
        }
        return features.build();
    }

    private static MapUnits units(DxfEntity header) {
        String code = header.after("$INSUNITS");
        return code.equals("2") ? MapUnits.FEET : code.equals("6") ? MapUnits.METERS : MapUnits.NONE;
    }

    private static void add(DxfEntity entity, List<DxfEntity> parts, Features features) {
        Map<String, String> attributes = new LinkedHashMap<>();
        attributes.put("layer", entity.text(8));
        parts.stream()
                .filter(part -> part.type.equals("ATTRIB"))
                .forEach(part -> attributes.put(part.text(2), part.text(1)));
        entity.extendedData(DxfWriter.APPLICATION).stream()
                .map(item -> item.split("=", 2))
                .filter(sides -> sides.length == 2)
                .forEach(sides -> attributes.put(sides[0], sides[1]));
        Stream.of(entity.text(2), entity.text(8))
                .filter(name -> name.matches("(?i)(reservoir|tank|pump|valve)s?"))
                .findFirst()
                .ifPresent(name -> attributes.putIfAbsent("type", name));
        switch (entity.type) {
            case "POINT", "INSERT" -> {
                attributes.putIfAbsent("block", entity.text(2));
                if (entity.number(30) != 0) {
                    attributes.putIfAbsent("z", entity.text(30));
                }
                features.add(List.of(entity.point(10)), attributes, entity.place);
            }
            case "LINE" ->
                features.addLines(List.of(List.of(entity.point(10), entity.point(11))), attributes, entity.place);
            case "ARC" -> features.addLines(List.of(arc(entity)), attributes, entity.place);
            case "LWPOLYLINE", "POLYLINE" ->
                addPolyline(entity, entity.type.equals("POLYLINE") ? parts : entity.vertices(), attributes, features);
            case "CIRCLE", "ELLIPSE", "SPLINE", "MLINE" -> features.skipped++;
            default -> {}
        }
    }

    /** Flag 1 closes it, and flags 16 and 64 make it a mesh. */
    private static void addPolyline(
            DxfEntity entity, List<DxfEntity> vertices, Map<String, String> attributes, Features features) {
        if (((int) entity.number(70) & (1 | 16 | 64)) != 0) {
            features.skipped++;
            return;
        }
        List<Point> points = new ArrayList<>();
        double bulge = 0;
        for (DxfEntity vertex : vertices) {
            Point next = vertex.point(10);
            if (Math.abs(bulge) > 1e-6) {
                points.addAll(bulged(points.getLast(), next, bulge));
            }
            points.add(next);
            bulge = vertex.number(42);
        }
        features.addLines(List.of(points), attributes, entity.place);
    }

    /** The points between the ends of an arc. Its bulge is the tangent of a quarter of its angle. */
    private static List<Point> bulged(Point from, Point to, double bulge) {
        double offset = (1 - bulge * bulge) / (4 * bulge);
        Point middle = from.towards(to, 0.5);
        Point centre = new Point(middle.x() - offset * (to.y() - from.y()), middle.y() + offset * (to.x() - from.x()));
        List<Point> points = arc(
                centre,
                centre.distanceTo(from),
                Math.atan2(from.y() - centre.y(), from.x() - centre.x()),
                4 * Math.atan(bulge));
        return points.subList(1, points.size() - 1);
    }

    private static List<Point> arc(DxfEntity entity) {
        double sweep = ((entity.number(51) - entity.number(50)) % 360 + 360) % 360;
        return arc(entity.point(10), entity.number(40), Math.toRadians(entity.number(50)), Math.toRadians(sweep));
    }

    private static List<Point> arc(Point centre, double radius, double start, double sweep) {
        int pieces = Math.max((int) Math.ceil(Math.toDegrees(Math.abs(sweep)) / ARC_STEP), 1);
        return IntStream.rangeClosed(0, pieces)
                .mapToDouble(i -> start + sweep * i / pieces)
                .mapToObj(angle ->
                        new Point(centre.x() + radius * Math.cos(angle), centre.y() + radius * Math.sin(angle)))
                .toList();
    }
}
