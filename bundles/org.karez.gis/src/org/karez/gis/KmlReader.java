package org.karez.gis;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.karez.io.format.Head;
import org.karez.io.format.Input;
import org.karez.io.text.Decimals;
import org.karez.model.problem.Location;
import org.karez.model.text.Names;

/**
 * KML, or KMZ, which is KML in a zip archive. Each folder is a layer. A placemark's attributes are its name and its
 * extended data or, as Esri's programs write them, the rows of a table in its description. Links to other files are not
 * followed.
 */
public final class KmlReader extends FeatureReader {
    private static final int MAXIMUM_DEPTH = 100;
    private static final java.util.regex.Pattern ROW =
            java.util.regex.Pattern.compile("(?is)<t[dh][^<>]*+>([^<>]++)</t[dh]>\\s*+<td[^<>]*+>([^<>]*+)</td>");

    /** A placemark as it is being read. */
    private static final class Placemark {
        final Map<String, String> attributes = new LinkedHashMap<>();
        final List<List<Position>> lines = new ArrayList<>();
        final List<List<Position>> rings = new ArrayList<>();
        final List<Position> points = new ArrayList<>();
        String layer;
        Location place;
        int unreadShapes;

        /** Whether its heights are above sea level. Otherwise they are above the ground, or ignored. */
        boolean absolute;
    }

    private final List<Placemark> placemarks = new ArrayList<>();
    private Features features;

    @Override
    public boolean recognises(Head head) {
        String text = head.ascii();
        return text.stripLeading().startsWith("<") && text.contains("<kml");
    }

    @Override
    Features features(Input input) throws IOException {
        features = new Features(input);
        if (input.head().has(0, "PK")) {
            try (ZipEntries zip = new ZipEntries(input)) {
                zip.endingIn(".kml").forEach(name -> parse(zip.bytesOf(name).orElseThrow()));
            }
        } else {
            features.requireRoomFor("<Placemark");
            parse(input.bytes());
        }
        Map<String, List<Placemark>> layers = placemarks.stream()
                .collect(Collectors.groupingBy(each -> each.layer, LinkedHashMap::new, Collectors.toList()));
        for (String layer : features.chosenAmong(List.copyOf(layers.keySet()))) {
            layers.get(layer).forEach(this::add);
            features.endLayer(layer, Crs.WGS84);
        }
        return features;
    }

    private void parse(byte[] bytes) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Google Earth's files often use prefixes that they do not declare.
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(
                    new StringReader(features.input.decode(bytes).text().stripLeading()));
            readContainer(xml, ShapefileReader.stem(features.input.file()), 0);
        } catch (XMLStreamException e) {
            throw features.input.failure(GisFault.BAD_XML
                    .error(e.getMessage().replaceFirst("(?s).*Message: ", ""))
                    .at(features.input.line(
                            e.getLocation() == null
                                    ? 0
                                    : Math.max(e.getLocation().getLineNumber(), 0))));
        }
    }

    /** Moves to the next child of the present element, and returns its name, or null at the element's end. */
    private static String nextChild(XMLStreamReader xml, int depth) throws XMLStreamException {
        if (depth > MAXIMUM_DEPTH) {
            throw new XMLStreamException("more than " + MAXIMUM_DEPTH + " levels", xml.getLocation());
        }
        while (xml.hasNext() && xml.next() != XMLStreamConstants.END_ELEMENT) {
            if (xml.isStartElement()) {
                return xml.getLocalName().replaceFirst(".*:", "");
            }
        }
        return null;
    }

    /** The text of the present element and of all within it. */
    private static String textOf(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int open = 1; open > 0; ) {
            xml.next();
            open += xml.isStartElement() ? 1 : xml.isEndElement() ? -1 : 0;
            text.append(xml.isCharacters() || xml.getEventType() == XMLStreamConstants.CDATA ? xml.getText() : "");
        }
        return text.toString().strip();
    }

    private void readContainer(XMLStreamReader xml, String outer, int depth) throws XMLStreamException {
        String layer = outer;
        for (String child = nextChild(xml, depth); child != null; child = nextChild(xml, depth)) {
            switch (child) {
                case "kml", "Document", "Folder" -> readContainer(xml, layer, depth + 1);
                case "name" -> layer = textOf(xml);
                case "Placemark" -> {
                    Placemark placemark = new Placemark();
                    placemark.layer = layer;
                    placemark.place = features.input.line(xml.getLocation().getLineNumber());
                    readParts(xml, placemark, child, depth + 1);
                    placemarks.add(placemark);
                    features.requireRoom(placemarks.size());
                }
                case "NetworkLink" ->
                    features.input.report(GisFault.LINK_NOT_FOLLOWED.warning(
                            Names.shortened(textOf(xml).replaceAll("\\s+", " "))));
                default -> textOf(xml);
            }
        }
    }

    private void readParts(XMLStreamReader xml, Placemark placemark, String parent, int depth)
            throws XMLStreamException {
        String dataName = xml.getAttributeValue(null, "name");
        for (String child = nextChild(xml, depth); child != null; child = nextChild(xml, depth)) {
            switch (child) {
                case "ExtendedData",
                        "SchemaData",
                        "Data",
                        "MultiGeometry",
                        "Point",
                        "LineString",
                        "Polygon",
                        "outerBoundaryIs",
                        "innerBoundaryIs" -> readParts(xml, placemark, child, depth + 1);
                case "LinearRing" ->
                    readParts(xml, placemark, parent.endsWith("BoundaryIs") ? "Polygon" : child, depth + 1);
                case "name" -> placemark.attributes.putIfAbsent("name", textOf(xml));
                case "SimpleData" ->
                    placemark.attributes.put(
                            Objects.toString(xml.getAttributeValue(null, "name"), "data"), textOf(xml));
                case "value" -> placemark.attributes.put(Objects.toString(dataName, "data"), textOf(xml));
                case "description" -> describe(textOf(xml), placemark.attributes);
                case "altitudeMode" -> placemark.absolute = textOf(xml).equals("absolute");
                case "coordinates" -> {
                    List<Position> positions = Stream.of(
                                    textOf(xml).replaceAll("\\s*+,\\s*+", ",").split("\\s+", -1))
                            .filter(tuple -> !tuple.isEmpty())
                            .map(KmlReader::position)
                            .toList();
                    if (parent.equals("Point")) {
                        placemark.points.addAll(positions);
                    } else {
                        (parent.equals("Polygon") ? placemark.rings : placemark.lines).add(positions);
                    }
                }
                default -> {
                    placemark.unreadShapes += List.of("Model", "Track").contains(child) ? 1 : 0;
                    textOf(xml);
                }
            }
        }
    }

    private static void describe(String text, Map<String, String> attributes) {
        ROW.matcher(text)
                .results()
                .forEach(row -> attributes.putIfAbsent(
                        unescaped(row.group(1)), unescaped(row.group(2)).replace("<Null>", "")));
        if (!text.contains("<")) {
            attributes.putIfAbsent("description", text.replaceAll("\\s+", " "));
        }
    }

    private static String unescaped(String html) {
        return html.replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&quot;", "\"")
                .replace("&nbsp;", " ")
                .replace("&amp;", "&")
                .strip();
    }

    private static Position position(String tuple) {
        double[] numbers = Stream.concat(Stream.of(tuple.split(",", 4)), Stream.of("", ""))
                .mapToDouble(Decimals::parse)
                .toArray();
        return new Position(numbers[0], numbers[1], numbers[2]);
    }

    private void add(Placemark placemark) {
        UnaryOperator<Position> raised =
                position -> placemark.absolute ? position : new Position(position.point(), Double.NaN);
        placemark.points.forEach(
                point -> features.add(List.of(raised.apply(point)), placemark.attributes, placemark.place));
        features.addLines(
                placemark.lines.stream()
                        .map(line -> line.stream().map(raised).toList())
                        .toList(),
                placemark.attributes,
                placemark.place);
        features.addArea(placemark.rings, placemark.attributes, placemark.place);
        features.skipped += placemark.unreadShapes;
        if (placemark.points.isEmpty()
                && placemark.lines.isEmpty()
                && placemark.rings.isEmpty()
                && placemark.unreadShapes == 0) {
            features.addWithoutShape(placemark.attributes, placemark.place);
        }
    }
}
