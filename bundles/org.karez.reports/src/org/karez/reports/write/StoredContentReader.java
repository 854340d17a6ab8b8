package org.karez.reports.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.karez.model.KarezFactory.eINSTANCE;

import java.io.DataInputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.karez.map.Contours;
import org.karez.map.ElementShading;
import org.karez.map.Legend;
import org.karez.map.MapFrame;
import org.karez.map.Viewport;
import org.karez.model.Element;
import org.karez.model.ElementKinds;
import org.karez.model.MapLabel;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Settings;
import org.karez.model.geometry.Point;
import org.karez.model.scenario.SavedReferences;
import org.karez.model.text.RunCalendar;
import org.karez.reports.content.Axis;
import org.karez.reports.content.Block;
import org.karez.reports.content.Chart;
import org.karez.reports.content.Column;
import org.karez.reports.content.Content;
import org.karez.reports.content.MapFigure;
import org.karez.reports.content.Series;
import org.karez.reports.content.SeriesStyle;
import org.karez.reports.content.Table;

/** Reads what {@link StoredContentWriter} wrote, and finds its elements in a model. */
final class StoredContentReader {
    private interface Item<T> {
        T read() throws IOException;
    }

    private final DataInputStream in;
    private final List<Network> models;
    private final UnaryOperator<String> presentKey;
    private final Map<String, Element> elements = new HashMap<>();

    StoredContentReader(DataInputStream in, List<Network> models, UnaryOperator<String> presentKey) {
        this.in = in;
        this.models = models;
        this.presentKey = presentKey;
        models.forEach(model -> ElementKinds.elementsOf(model)
                .forEach(element -> elements.putIfAbsent(SavedReferences.keyOf(element), element)));
    }

    Content read() throws IOException {
        if (in.readByte() != StoredContent.VERSION) {
            throw new IOException("Unknown version");
        }
        return new Content(text(), text(), text(), list(this::block));
    }

    private Block block() throws IOException {
        return switch (in.readByte()) {
            case 'H' -> new Block.Heading(text());
            case 'P' -> new Block.Paragraph(text(), false);
            case 'W' -> new Block.Paragraph(text(), true);
            case 'F' ->
                new Block.Figures(list(() -> new Block.Figure(text(), in.readDouble(), in.readInt(), text(), text())));
            case 'T' -> Table.of(text(), list(this::column), list(() -> list(this::cell)), row -> row);
            case 'C' -> new Chart(text(), axis(), axis(), list(this::series), chartStyle());
            case 'M' -> map();
            default -> throw new IOException("Unknown block");
        };
    }

    private Column column() throws IOException {
        return new Column(text(), text(), Column.Type.valueOf(text()), in.readInt(), calendar());
    }

    private RunCalendar calendar() throws IOException {
        return new RunCalendar(in.readLong(), RunCalendar.date(text()).orElse(null), in.readBoolean());
    }

    private Object cell() throws IOException {
        return switch (in.readByte()) {
            case '0' -> null;
            case 'L' -> in.readLong();
            case 'N' -> in.readDouble();
            case 'D' -> Duration.ofSeconds(in.readLong());
            case 'E' -> element(text());
            case 'S' -> text();
            default -> throw new IOException("Unknown cell");
        };
    }

    /** An element that has been deleted is shown by the ID that it had. */
    private Object element(String key) {
        Element element = elements.get(presentKey.apply(key));
        return element == null ? SavedReferences.nameIn(key) : element;
    }

    private Axis axis() throws IOException {
        return new Axis(
                text(),
                text(),
                in.readBoolean(),
                list(this::text),
                in.readDouble(),
                in.readDouble(),
                in.readDouble(),
                in.readBoolean(),
                calendar());
    }

    private Series series() throws IOException {
        return new Series(
                text(),
                Series.Shape.valueOf(text()),
                numbers(),
                numbers(),
                list(this::text),
                new SeriesStyle(
                        in.readInt(),
                        in.readDouble(),
                        SeriesStyle.Dash.valueOf(text()),
                        SeriesStyle.Marker.valueOf(text()),
                        in.readDouble(),
                        in.readBoolean()));
    }

    private Chart.Style chartStyle() throws IOException {
        return new Chart.Style(
                Chart.LegendPlace.valueOf(text()), in.readBoolean(), in.readDouble(), in.readInt(), in.readInt());
    }

    private MapFigure map() throws IOException {
        String title = text();
        Contours.Style contours = Contours.Style.valueOf(text());
        List<String> nodes = list(() -> presentKey.apply(text()));
        List<String> links = list(() -> presentKey.apply(text()));
        Network model = models.stream()
                .filter(each -> keysOf(each.getNodes()).equals(nodes)
                        && keysOf(each.getLinks()).equals(links))
                .findFirst()
                .orElse(models.getFirst());
        return new MapFigure(
                title,
                styled(model),
                shading(nodes, keysOf(model.getNodes())),
                shading(links, keysOf(model.getLinks())),
                contours,
                list(this::view).stream().findFirst(),
                Optional.empty());
    }

    /** The model itself, or a copy with the settings and the labels that the map had of its own. */
    private Network styled(Network model) throws IOException {
        List<Map.Entry<String, String>> settings = list(() -> Map.entry(text(), text()));
        boolean ownLabels = in.readBoolean();
        List<MapLabel> labels = list(this::label);
        Network styled = settings.isEmpty() && !ownLabels ? model : Networks.copy(model);
        settings.forEach(setting -> Settings.set(styled, setting.getKey(), setting.getValue()));
        if (ownLabels) {
            Networks.refill(styled.getMap().getLabels(), labels);
        }
        return styled;
    }

    private MapLabel label() throws IOException {
        MapLabel label = eINSTANCE.createMapLabel();
        label.setText(text());
        label.setPosition(Point.parse(text()));
        label.setBold(Boolean.parseBoolean(text()));
        return label;
    }

    private MapFigure.View view() throws IOException {
        double[] stored = numbers();
        return new MapFigure.View(
                new Viewport(new Point(stored[0], stored[1]), stored[2], stored[3], (int) stored[4], (int) stored[5]),
                stored[6],
                MapFrame.NO_FLOWS,
                null);
    }

    private static List<String> keysOf(List<? extends Element> family) {
        return family.stream().map(SavedReferences::keyOf).toList();
    }

    private ElementShading shading(List<String> stored, List<String> wanted) throws IOException {
        Map<String, Integer> places = new HashMap<>();
        IntStream.range(0, stored.size()).forEach(i -> places.put(stored.get(i), i));
        int[] order =
                wanted.stream().mapToInt(key -> places.getOrDefault(key, -1)).toArray();
        String title = text();
        Legend legend = new Legend(
                numbers(),
                DoubleStream.of(numbers()).mapToInt(colour -> (int) colour).toArray(),
                list(this::text));
        ElementShading plain = ElementShading.of(title, inOrder(numbers(), order, Float.NaN), legend);
        return new ElementShading(title, plain.values(), legend, plain.classes(), inOrder(numbers(), order, 1));
    }

    private static float[] inOrder(double[] stored, int[] order, float absent) {
        float[] values = new float[stored.length == 0 ? 0 : order.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = order[i] < 0 ? absent : (float) stored[order[i]];
        }
        return values;
    }

    private double[] numbers() throws IOException {
        return list(in::readDouble).stream().mapToDouble(Double::doubleValue).toArray();
    }

    private String text() throws IOException {
        return new String(in.readNBytes(in.readInt()), UTF_8);
    }

    private <T> List<T> list(Item<T> reader) throws IOException {
        List<T> items = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            items.add(reader.read());
        }
        return items;
    }
}
