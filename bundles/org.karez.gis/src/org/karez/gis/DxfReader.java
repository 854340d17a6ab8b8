package org.karez.gis;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.karez.io.format.Head;
import org.karez.io.format.Input;
import org.karez.model.MapUnits;
import org.karez.model.geometry.Box;
import org.karez.model.text.Names;

/**
 * A drawing in ASCII DXF. Points and symbols are nodes; lines, polylines and arcs are links. The layer, a block's name
 * and attributes, and Karez's extended data are attributes.
 */
public final class DxfReader extends FeatureReader {
    private static final String BINARY = "AutoCAD Binary DXF";
    private static final int DEEPEST_BLOCK = 16;

    /**
     * In metres or feet. A block with no attributes whose lines reach this far is a piece of network, and a smaller one
     * is a symbol.
     */
    private static final double LARGEST_SYMBOL = 20;

    private static final String KIND = "(?i)(reservoir|tank|pump|valve|hydrant)s?";

    /** A unit of a drawing, with its code in $INSUNITS, and how many of it make a metre or a foot. */
    private enum DrawingUnit {
        NONE(0, MapUnits.NONE, 1),
        IN(1, MapUnits.FEET, 12),
        FT(2, MapUnits.FEET, 1),
        MI(3, MapUnits.FEET, 1.0 / 5280),
        MM(4, MapUnits.METERS, 1000),
        CM(5, MapUnits.METERS, 100),
        M(6, MapUnits.METERS, 1),
        KM(7, MapUnits.METERS, 0.001),
        YD(10, MapUnits.FEET, 1.0 / 3),
        DM(14, MapUnits.METERS, 10),
        USFT(21, MapUnits.FEET, 1);

        final int code;
        final MapUnits map;
        final double count;

        DrawingUnit(int code, MapUnits map, double count) {
            this.code = code;
            this.map = map;
            this.count = count;
        }

        String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Each begins with the entity that has its name and its base point. */
    private final Map<String, List<DxfEntity>> blocks = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    private final Set<String> exploded = new LinkedHashSet<>();
    private final Set<String> layers = new LinkedHashSet<>();
    private Features features;
    private List<String> wanted;
    private long visited;

    @Override
    public boolean recognises(Head head) {
        String text = head.ascii();
        return text.startsWith(BINARY)
                || text.substring(0, Math.min(text.length(), 1000))
                        .matches("(?s)\\s*(999\\s+[^\\n]*\\s+)*0\\s+SECTION\\s+2\\s.*");
    }

    @Override
    Features features(Input input) throws IOException {
        if (input.head().has(0, BINARY)) {
            throw input.failure(GisFault.BINARY_DXF.error());
        }
        features = new Features(input);
        features.requireRoomFor("\nLINE", "POLYLINE", "\nPOINT", "\nINSERT");
        wanted = input.parameters().list("layers");
        DxfEntity.Source source = new DxfEntity.Source(input);
        String section = "";
        String declared = "";
        DxfPlacement drawing = DxfPlacement.WORLD;
        List<DxfEntity> block = new ArrayList<>();
        for (DxfEntity entity = source.next(); !entity.type.equals("EOF"); entity = source.next()) {
            if (entity.type.equals("SECTION")) {
                section = entity.text(2);
                declared = section.equals("HEADER") ? entity.after("$INSUNITS") : declared;
                drawing = section.equals("ENTITIES") ? scaleOf(declared) : drawing;
            } else if (section.equals("BLOCKS")) {
                block = entity.type.equals("BLOCK")
                        ? blocks.computeIfAbsent(entity.text(2), name -> new ArrayList<>())
                        : block;
                block.add(entity);
            } else if (section.equals("ENTITIES") && !entity.text(67).equals("1")) {
                // Group 67 marks what is on the paper and not in the model.
                add(entity, drawing, entity.text(8), 0);
            }
        }
        features.chosenAmong(List.copyOf(layers));
        if (!exploded.isEmpty()) {
            input.report(GisFault.BLOCKS_EXPLODED.warning(Names.listed(List.copyOf(exploded))));
        }
        features.endLayer("", 0);
        return features;
    }

    /**
     * Brings the drawing to metres or feet. Its unit is the one that the user names, or else the one that it declares.
     */
    private DxfPlacement scaleOf(String declared) {
        Optional<String> named = features.input
                .parameters()
                .choice(
                        "drawing-units",
                        Stream.of(DrawingUnit.values()).map(DrawingUnit::id).toList());
        DrawingUnit unit = Stream.of(DrawingUnit.values())
                .filter(each -> named.map(each.id()::equals).orElse(declared.equals(String.valueOf(each.code))))
                .findFirst()
                .orElse(DrawingUnit.NONE);
        features.units = unit.map;
        if (unit.count != 1 && named.isEmpty()) {
            features.input.report(GisFault.DRAWING_SCALED.warning(unit.id()));
        }
        return DxfPlacement.scaling(1 / unit.count, 1 / unit.count, 1 / unit.count);
    }

    private void add(DxfEntity entity, DxfPlacement placement, String layer, int depth) {
        features.requireRoom(++visited / 4);
        if (entity.type.equals("INSERT")) {
            insert(entity, placement.after(entity.plane()), layer, depth);
        } else if (!List.of("BLOCK", "ENDBLK", "SEQEND", "ENDSEC").contains(entity.type) && isWanted(layer)) {
            switch (entity.type) {
                case "POINT" ->
                    features.add(
                            List.of(placement.position(entity.vector(10))), attributesOf(entity, layer), entity.place);
                case "LINE", "ARC", "LWPOLYLINE", "POLYLINE" ->
                    features.addLines(
                            List.of(DxfPaths.of(entity, placement)), attributesOf(entity, layer), entity.place);
                case "CIRCLE", "ELLIPSE", "SPLINE", "MLINE" -> features.skipped++;
                default -> {}
            }
        }
    }

    private boolean isWanted(String layer) {
        layers.add(layer);
        return wanted.isEmpty() || wanted.stream().anyMatch(layer::equalsIgnoreCase);
    }

    /**
     * Groups 70 and 71 repeat a block in columns and rows, at the spacings of 44 and 45. What is on layer 0 takes the
     * layer of the insertion.
     */
    private void insert(DxfEntity entity, DxfPlacement plane, String layer, int depth) {
        List<DxfEntity> block = blocks.getOrDefault(entity.text(2), List.of(entity));
        long columns = (long) Math.max(entity.number(70), 1);
        double copies = (double) columns * Math.max(entity.number(71), 1);
        features.requireRoom((long) copies);
        for (long copy = 0; copy < (long) copies; copy++) {
            features.requireRoom(++visited / 4);
            DxfPlacement.Vector offset = new DxfPlacement.Vector(
                    (double) (copy % columns) * entity.number(44),
                    (double) Math.floorDiv(copy, columns) * entity.number(45),
                    0);
            DxfPlacement at = plane.after(DxfPlacement.shift(entity.vector(10)))
                    .after(DxfPlacement.turn(entity.number(50)))
                    .after(DxfPlacement.shift(offset));
            DxfPlacement inner = at.after(DxfPlacement.scaling(entity.factor(41), entity.factor(42), entity.factor(43)))
                    .after(DxfPlacement.shift(
                            DxfPlacement.WORLD.origin().plus(block.getFirst().vector(10), -1)));
            if (isNetwork(entity, inner) && depth < DEEPEST_BLOCK) {
                exploded.add(entity.text(2));
                block.forEach(part -> add(part, inner, part.text(8).equals("0") ? layer : part.text(8), depth + 1));
            } else if (isWanted(layer)) {
                features.add(
                        List.of(at.position(DxfPlacement.WORLD.origin())), attributesOf(entity, layer), entity.place);
            }
        }
    }

    private boolean isNetwork(DxfEntity insertion, DxfPlacement placement) {
        if (!insertion.parts.isEmpty() || insertion.text(2).matches(KIND)) {
            return false;
        }
        List<DxfEntity> block = blocks.getOrDefault(insertion.text(2), List.of());
        visited += block.size() / 100;
        return block.stream().anyMatch(part -> part.type.equals("INSERT"))
                || Box.around(block.stream()
                                .flatMap(part -> DxfPaths.of(part, placement).stream())
                                .map(Position::point)
                                .toList())
                        .filter(box -> Math.max(box.width(), box.height()) >= LARGEST_SYMBOL)
                        .isPresent();
    }

    private static Map<String, String> attributesOf(DxfEntity entity, String layer) {
        Map<String, String> attributes = new LinkedHashMap<>(Map.of("layer", layer));
        entity.parts.stream()
                .filter(part -> part.type.equals("ATTRIB"))
                .forEach(part -> attributes.put(part.text(2), part.text(1)));
        entity.extendedData(DxfWriter.APPLICATION).stream()
                .map(item -> item.split("=", 2))
                .filter(sides -> sides.length == 2)
                .forEach(sides -> attributes.put(sides[0], sides[1]));
        Stream.of(entity.text(2), layer)
                .filter(name -> name.matches(KIND))
                .findFirst()
                .ifPresent(name -> attributes.putIfAbsent("type", name));
        if (entity.type.equals("INSERT")) {
            attributes.putIfAbsent("block", entity.text(2));
        }
        return attributes;
    }
}
