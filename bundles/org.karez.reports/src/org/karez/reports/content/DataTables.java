package org.karez.reports.content;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.karez.map.ElementShading;
import org.karez.model.Element;
import org.karez.model.extension.Internal;
import org.karez.model.text.Texts;

/** The numbers behind a part of a report, as tables. */
@Internal
public final class DataTables {
    static final Texts TEXTS = new Texts(DataTables.class);

    private static final int DECIMALS = 3;

    private DataTables() {}

    /** None for text. */
    public static List<Table> of(Block block) {
        return switch (block) {
            case Table table -> List.of(table);
            case Block.Figures key ->
                List.of(Table.of(
                        TEXTS.get("figures"),
                        List.of(
                                Column.text(TEXTS.get("figure")),
                                Column.number(TEXTS.get("value"), "", DECIMALS),
                                Column.text(TEXTS.get("unit")),
                                Column.text(TEXTS.get("note"))),
                        key.figures(),
                        figure -> List.of(figure.label(), figure.value(), figure.unit(), figure.note())));
            case Chart chart ->
                chart.series().isEmpty()
                        ? List.of()
                        : List.of(
                                chart.series().stream()
                                                .allMatch(each -> Arrays.equals(
                                                        each.x(),
                                                        chart.series()
                                                                .getFirst()
                                                                .x()))
                                        ? sideBySide(chart)
                                        : stacked(chart));
            case MapFigure map ->
                Stream.concat(
                                layer(map.nodes(), map.network().getNodes(), "node"),
                                layer(map.links(), map.network().getLinks(), "link"))
                        .toList();
            case Block.Heading heading -> List.of();
            case Block.Paragraph paragraph -> List.of();
        };
    }

    private static Column columnOf(Axis axis, String label) {
        return axis.time()
                ? Column.time(label).in(axis.calendar())
                : axis.categories().isEmpty() ? Column.number(label, axis.unit(), DECIMALS) : Column.text(label);
    }

    private static Table sideBySide(Chart chart) {
        List<String> labels = chart.series().stream()
                .map(Series::labels)
                .filter(each -> !each.isEmpty())
                .findFirst()
                .orElse(List.of());
        List<Column> columns =
                new ArrayList<>(List.of(columnOf(chart.x(), chart.x().label())));
        chart.series().forEach(each -> columns.add(columnOf(chart.y(), each.name())));
        if (!labels.isEmpty()) {
            columns.addFirst(Column.text(TEXTS.get("place")));
        }
        double[] x = chart.series().getFirst().x();
        return new Table(chart.title(), columns, x.length, row -> {
            List<Object> cells = new ArrayList<>(labels.isEmpty() ? List.of() : List.of(labels.get(row)));
            cells.add(chart.x().cell(x[row]));
            chart.series().forEach(each -> cells.add(chart.y().cell(each.y()[row])));
            return cells;
        });
    }

    private static Table stacked(Chart chart) {
        List<Column> columns = List.of(
                Column.text(TEXTS.get("series")),
                columnOf(chart.x(), chart.x().label()),
                columnOf(chart.y(), chart.y().label()));
        return new Table(
                chart.title(),
                columns,
                chart.series().stream().mapToInt(each -> each.x().length).sum(),
                row -> {
                    int at = row;
                    int place = 0;
                    while (at >= chart.series().get(place).x().length) {
                        at -= chart.series().get(place++).x().length;
                    }
                    Series series = chart.series().get(place);
                    return List.of(
                            series.name(),
                            chart.x().cell(series.x()[at]),
                            chart.y().cell(series.y()[at]));
                });
    }

    private static Stream<Table> layer(ElementShading shading, List<? extends Element> elements, String key) {
        List<Column> columns = List.of(Column.text(TEXTS.get(key)), Column.number(shading.title(), "", DECIMALS));
        boolean named = shading.legend().names().size() > 1;
        return shading.isEmpty() || shading.title().isEmpty()
                ? Stream.empty()
                : Stream.of(new Table(
                        shading.title(),
                        columns,
                        elements.size(),
                        row -> List.of(
                                elements.get(row),
                                Float.isFinite(shading.values()[row]) && !named
                                        ? (Object) shading.values()[row]
                                        : shading.text(row, DECIMALS))));
    }
}
