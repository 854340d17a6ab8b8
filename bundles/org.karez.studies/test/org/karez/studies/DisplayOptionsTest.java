package org.karez.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.karez.model.Junction;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.SavedView;
import org.karez.model.ZoneKind;
import org.karez.model.scenario.Scenarios;
import org.karez.model.topology.ZoneFinder;
import org.karez.model.topology.Zones;
import org.karez.reports.ReportType;
import org.karez.reports.content.Axis;
import org.karez.reports.content.Block;
import org.karez.reports.content.BoundReport;
import org.karez.reports.content.Chart;
import org.karez.reports.content.Content;
import org.karez.reports.content.MapFigure;
import org.karez.reports.content.Table;
import org.karez.reports.draw.ChartOverrides;
import org.karez.reports.write.ReportFormat;
import org.karez.simulation.variables.Variables;
import org.karez.studies.saved.ReportBuilder;
import org.karez.studies.saved.SavedViews;

/** What the user has set for the tables and graphs of a saved view, in the project's report. */
class DisplayOptionsTest {
    private final Network network = Asking.tutorial();

    private void chapter(
            String report,
            Map<String, String> values,
            Map<String, String> options,
            Consumer<BoundReport.Chapter> check) {
        SavedViews.keep(
                network,
                "View",
                SavedViews.withDisplayOptions(SavedViews.of(ReportType.named(report), values, network), options));
        try (ReportBuilder builder = new ReportBuilder(network, "a")) {
            check.accept(builder.build(share -> {}).chapters().getFirst());
        }
    }

    private static Table tableOf(BoundReport.Chapter chapter) {
        return Networks.only(Table.class, chapter.blocks()).getFirst();
    }

    private static List<List<String>> rowsOf(Table table) {
        return IntStream.range(0, table.rowCount()).mapToObj(table::texts).toList();
    }

    @Test
    void aTableIsPrintedFilteredAndSortedAndSaysSo() {
        List<String> high = Networks.only(Junction.class, network.getNodes()).stream()
                .filter(junction -> junction.getElevation() < 705 && junction.getElevation() > 1)
                .sorted(Comparator.comparingDouble(junction -> -junction.getElevation()))
                .map(Junction::getId)
                .toList();
        String column = Variables.ELEVATION.title(network);
        chapter(
                "nodes",
                Map.of("variables", "elevation", "elements", "type = junction"),
                Map.of(
                        "table.0.column.0",
                        column,
                        "table.0.test.0",
                        "1..704",
                        "table.0.sorted",
                        column,
                        "table.0.descending",
                        "true"),
                chapter -> {
                    assertThat(rowsOf(tableOf(chapter)))
                            .map(List::getFirst)
                            .isNotEmpty()
                            .isEqualTo(high);
                    assertThat(tableOf(chapter).title()).endsWith("where " + column + " 1..704");
                });
    }

    @Test
    void aFilterInAnotherUnitIsNotAppliedAndTheReportSaysSo() {
        chapter("nodes", Map.of(), Map.of("table.0.column.0", "Pressure (bar)", "table.0.test.0", "< 2"), chapter -> {
            assertThat(tableOf(chapter).rowCount()).isEqualTo(network.getNodes().size());
            assertThat(Networks.only(Block.Paragraph.class, chapter.blocks()))
                    .anyMatch(text -> text.warning() && text.text().contains("no column \"Pressure (bar)\""));
        });
    }

    @Test
    void aChartKeepsItsScaleOnlyForTheAxesThatItWasSetFor() {
        Chart chart = new Chart("A", Axis.ofTime(), Axis.of("Pressure", "m"), List.of());
        Map<String, String> saved = new ChartOverrides(Map.of("y.minimum", "20", "textSize", "15")).savedFor(chart);
        assertThat(ChartOverrides.restored(saved, chart).applyTo(chart).y().minimum())
                .isEqualTo(20);
        Chart other = new Chart("A", Axis.ofTime(), Axis.of("Pressure", "psi"), List.of());
        assertThat(ChartOverrides.restored(saved, other).values()).containsOnlyKeys("textSize");
    }

    @Test
    void aTableHasAColumnForAStatisticAndNamesNoVariableByItsId() {
        List<Object> lowest = new ArrayList<>();
        chapter(
                "nodes",
                Map.of("variables", "pressure", "time", "minimum", "elements", "5"),
                Map.of(),
                chapter -> lowest.add(tableOf(chapter).row(0).getLast()));
        chapter("nodes", Map.of("variables", "base-demand, min(pressure)", "elements", "5"), Map.of(), chapter -> {
            assertThat(tableOf(chapter).columns().getLast().label()).isEqualTo("Pressure, minimum");
            assertThat(lowest).containsExactly(tableOf(chapter).row(0).getLast());
            assertThat(chapter.note()).doesNotContain("base-demand");
        });
        assertThatThrownBy(() -> chapter("nodes", Map.of("variables", "min(elevation)"), Map.of(), chapter -> {}))
                .hasMessageContaining("not a number that changes");
    }

    @Test
    void aComparisonDrawsThePressureLimitAndMarksTheChangeOnItsMap() {
        Scenarios.add(network, "Wider", null);
        Scenarios.enter(network, "Wider");
        Asking.pipe(network, "4").setDiameter(20);
        assertThat(Networks.only(
                        Chart.class,
                        Asking.of("compare", network, "least-pressure=33", "elements=5")
                                .result()
                                .content()
                                .blocks()))
                .singleElement()
                .satisfies(chart -> assertThat(chart.series().getLast().y()).containsOnly(33));
        assertThat(Networks.only(
                                MapFigure.class,
                                Asking.of("compare", network).result().content().blocks())
                        .getFirst()
                        .links()
                        .text(network.getLinks().indexOf(Asking.pipe(network, "4")), 0))
                .isEqualTo("Changed");
    }

    @Test
    void aSavedShutdownDrawsASymbolForEachAssumedValve() throws IOException {
        StudyType type = StudyType.named("shutdown");
        Map<String, String> values = Map.of("links", "4", "valves", "pipe-ends");
        SavedView saved = SavedViews.of(type, values, network, type.run(network, "a", values, null, share -> {}));
        StringWriter svg = new StringWriter();
        ReportFormat.SVG.writeText(
                Content.bare(Networks.only(
                                MapFigure.class,
                                SavedViews.contentOf(saved, network).blocks())
                        .getFirst()),
                svg,
                share -> {});
        assertThat(svg.toString()).contains("#ffd400");
    }

    @Test
    void linksShowTheirZonesInOtherColoursThanNodesShowPressures() {
        Zones.replace(network, ZoneKind.PRESSURE_ZONE, ZoneFinder.find(network, ZoneKind.PRESSURE_ZONE, List.of()));
        chapter(
                "map",
                Map.of("nodes", "pressure", "links", "pressure-zone"),
                Map.of(),
                chapter -> assertThat(IntStream.of(Networks.only(MapFigure.class, chapter.blocks())
                                .getFirst()
                                .links()
                                .legend()
                                .colours()))
                        .isNotEmpty()
                        .allMatch(colour -> Stream.of(0, 8, 16).allMatch(shift -> (colour >> shift & 0xff) > 0x80)));
    }
}
