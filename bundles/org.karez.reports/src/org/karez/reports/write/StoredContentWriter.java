package org.karez.reports.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.karez.map.ElementShading;
import org.karez.map.Viewport;
import org.karez.model.Element;
import org.karez.model.Network;
import org.karez.model.Settings;
import org.karez.model.scenario.SavedReferences;
import org.karez.model.text.RunCalendar;
import org.karez.reports.content.Axis;
import org.karez.reports.content.Block;
import org.karez.reports.content.Chart;
import org.karez.reports.content.Content;
import org.karez.reports.content.MapFigure;
import org.karez.reports.content.Series;
import org.karez.reports.content.SeriesStyle;
import org.karez.reports.content.Table;

/** Writes what {@link StoredContentReader} reads. A letter gives the kind of each block and of each cell. */
final class StoredContentWriter {
    private interface Item<T> {
        void write(T item) throws IOException;
    }

    private final DataOutputStream out;
    private final Network project;

    StoredContentWriter(DataOutputStream out, Network project) {
        this.project = project;
        this.out = out;
    }

    void write(Content content) throws IOException {
        out.writeByte(StoredContent.VERSION);
        texts(content.title(), content.subject(), content.origin());
        list(content.blocks(), this::block);
    }

    private void block(Block block) throws IOException {
        switch (block) {
            case Block.Heading heading -> {
                out.writeByte('H');
                texts(heading.text());
            }
            case Block.Paragraph paragraph -> {
                out.writeByte(paragraph.warning() ? 'W' : 'P');
                texts(paragraph.text());
            }
            case Block.Figures key -> {
                out.writeByte('F');
                list(key.figures(), this::figure);
            }
            case Table table -> table(table);
            case Chart chart -> chart(chart);
            case MapFigure map -> map(map);
        }
    }

    private void figure(Block.Figure figure) throws IOException {
        texts(figure.label());
        out.writeDouble(figure.value());
        out.writeInt(figure.decimals());
        texts(figure.unit(), figure.note());
    }

    private void table(Table table) throws IOException {
        out.writeByte('T');
        texts(table.title());
        list(table.columns(), column -> {
            texts(column.label(), column.unit(), column.type().name());
            out.writeInt(column.decimals());
            calendar(column.calendar());
        });
        out.writeInt(table.rowCount());
        for (int row = 0; row < table.rowCount(); row++) {
            list(table.row(row), this::cell);
        }
    }

    private void cell(Object cell) throws IOException {
        switch (cell) {
            case null -> out.writeByte('0');
            case Number number
            when number instanceof Integer || number instanceof Long -> {
                out.writeByte('L');
                out.writeLong(number.longValue());
            }
            case Number number -> {
                out.writeByte('N');
                out.writeDouble(number.doubleValue());
            }
            case Duration time -> {
                out.writeByte('D');
                out.writeLong(time.toSeconds());
            }
            case Element element -> {
                out.writeByte('E');
                texts(SavedReferences.keyOf(element));
            }
            default -> {
                out.writeByte('S');
                texts(cell.toString());
            }
        }
    }

    private void chart(Chart chart) throws IOException {
        out.writeByte('C');
        texts(chart.title());
        axis(chart.x());
        axis(chart.y());
        list(chart.series(), this::series);
        texts(chart.style().legend().name());
        out.writeBoolean(chart.style().legendFrame());
        out.writeDouble(chart.style().textSize());
        out.writeInt(chart.style().panel());
        out.writeInt(chart.style().ground());
    }

    private void axis(Axis axis) throws IOException {
        texts(axis.label(), axis.unit());
        out.writeBoolean(axis.time());
        list(axis.categories(), this::texts);
        out.writeDouble(axis.minimum());
        out.writeDouble(axis.maximum());
        out.writeDouble(axis.step());
        out.writeBoolean(axis.grid());
        calendar(axis.calendar());
    }

    private void calendar(RunCalendar calendar) throws IOException {
        out.writeLong(calendar.startClock());
        texts(Objects.toString(calendar.startDate(), ""));
        out.writeBoolean(calendar.namesDays());
    }

    private void series(Series series) throws IOException {
        texts(series.name(), series.shape().name());
        numbers(DoubleStream.of(series.x()));
        numbers(DoubleStream.of(series.y()));
        list(series.labels(), this::texts);
        SeriesStyle style = series.style();
        out.writeInt(style.colour());
        out.writeDouble(style.width());
        texts(style.dash().name(), style.marker().name());
        out.writeDouble(style.markerSize());
        out.writeBoolean(style.labelled());
    }

    private void map(MapFigure map) throws IOException {
        out.writeByte('M');
        texts(map.title(), map.contours().name());
        list(map.network().getNodes(), node -> texts(SavedReferences.keyOf(node)));
        list(map.network().getLinks(), link -> texts(SavedReferences.keyOf(link)));
        list(
                map.network().getSettings().stream()
                        .filter(setting ->
                                !Settings.get(project, setting.getKey()).equals(Optional.of(setting.getValue())))
                        .toList(),
                setting -> texts(setting.getKey(), setting.getValue()));
        List<List<String>> labels = labelsOf(map.network());
        boolean ownLabels = !labels.equals(labelsOf(project));
        out.writeBoolean(ownLabels);
        list(ownLabels ? labels : List.of(), label -> texts(label.toArray(String[]::new)));
        shading(map.nodes());
        shading(map.links());
        list(map.view().stream().toList(), view -> {
            Viewport seen = view.viewport();
            numbers(DoubleStream.of(
                    seen.centre().x(),
                    seen.centre().y(),
                    seen.scale(),
                    seen.aspect(),
                    seen.width(),
                    seen.height(),
                    view.zoom()));
        });
    }

    private static List<List<String>> labelsOf(Network network) {
        return network.getMap().getLabels().stream()
                .filter(label -> label.getPosition() != null)
                .map(label -> List.of(
                        Objects.toString(label.getText(), ""),
                        label.getPosition().toString(),
                        String.valueOf(label.isBold())))
                .toList();
    }

    private void shading(ElementShading shading) throws IOException {
        texts(shading.title());
        numbers(DoubleStream.of(shading.legend().breaks()));
        numbers(IntStream.of(shading.legend().colours()).asDoubleStream());
        list(shading.legend().names(), this::texts);
        numbers(IntStream.range(0, shading.values().length).mapToDouble(i -> shading.values()[i]));
        numbers(IntStream.range(0, shading.weights().length).mapToDouble(i -> shading.weights()[i]));
    }

    private void numbers(DoubleStream numbers) throws IOException {
        list(numbers.boxed().toList(), out::writeDouble);
    }

    private void texts(String... texts) throws IOException {
        for (String text : texts) {
            byte[] bytes = text.getBytes(UTF_8);
            out.writeInt(bytes.length);
            out.write(bytes);
        }
    }

    private <T> void list(List<T> items, Item<T> writer) throws IOException {
        out.writeInt(items.size());
        for (T item : items) {
            writer.write(item);
        }
    }
}
