package org.karez.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.karez.io.Project;
import org.karez.io.format.Arguments;
import org.karez.io.format.Formats;
import org.karez.map.MapStyle;
import org.karez.model.FlowUnits;
import org.karez.model.Junction;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Pipe;
import org.karez.model.PipeStatus;
import org.karez.model.SavedView;
import org.karez.model.SelectionSet;
import org.karez.model.Tank;
import org.karez.model.geometry.Point;
import org.karez.model.scenario.InputDigest;
import org.karez.model.scenario.Scenarios;
import org.karez.model.scenario.SetMembers;
import org.karez.reports.ReportType;
import org.karez.reports.content.Block;
import org.karez.reports.content.BoundReport;
import org.karez.reports.content.Chart;
import org.karez.reports.content.Content;
import org.karez.reports.content.MapFigure;
import org.karez.reports.content.Table;
import org.karez.reports.write.ReportFormat;
import org.karez.simulation.query.SelectionSets;
import org.karez.simulation.variables.VariableCatalogue;
import org.karez.simulation.variables.Variables;
import org.karez.studies.saved.ProjectReports;
import org.karez.studies.saved.ReportBuilder;
import org.karez.studies.saved.SavedArguments;
import org.karez.studies.saved.SavedViews;

/** Studies and views that a project saves, and the report that is built from them. */
class SavedViewsTest {
    private static final String AVAILABLE = "available-fire-flow";

    @TempDir
    Path folder;

    private Network network = Asking.tutorial();

    private SavedView keepStudy(String name, String study, Map<String, String> values) {
        StudyType type = StudyType.named(study);
        return SavedViews.keep(
                network, name, SavedViews.of(type, values, network, type.run(network, "a", values, null, share -> {})));
    }

    private SavedView keepView(String name, String report, Map<String, String> values) {
        return SavedViews.keep(network, name, SavedViews.of(ReportType.named(report), values, network));
    }

    private void reopen() {
        Path file = folder.resolve("a.karez");
        Formats.named("karez").write(network, null, file, Arguments.NONE);
        network = Project.open(file).network();
    }

    private boolean isCurrent(String name) {
        SavedView view = SavedViews.named(network, name).orElseThrow();
        return InputDigest.upholds(network, view.getScenarioName(), view.getResult(), InputDigest.cached(network));
    }

    private double read(String variable, String junction) {
        return VariableCatalogue.of(network).at(null).number(variable, Asking.junction(network, junction));
    }

    /** The available flow that a study which is not saved finds for the model as it is now. */
    private double freshlyAvailable(String junction) {
        return (Double) Asking.of("fire-flow", network, "junctions=" + junction)
                .rows("Hydrants")
                .getFirst()
                .get(3);
    }

    private static String json(Content content) throws IOException {
        StringWriter text = new StringWriter();
        ReportFormat.JSON.writeText(content, text, share -> {});
        ReportFormat.SVG.writeText(content, text, share -> {});
        return text.toString();
    }

    private static List<Table> tables(BoundReport report, int chapter) {
        return Networks.only(Table.class, report.chapters().get(chapter).blocks());
    }

    @Test
    void aReopenedStudyHasTheSameNumbersAndPicturesAndIsUpToDate() throws IOException {
        String before = json(Asking.of("fire-flow", network).result().content());
        keepStudy("Fire", "fire-flow", Map.of());
        reopen();
        assertThat(json(SavedViews.contentOf(network.getSavedViews().getFirst(), network)))
                .isEqualTo(before);
        assertThat(isCurrent("Fire")).isTrue();
        assertThat(read(AVAILABLE, "6")).isCloseTo(freshlyAvailable("6"), within(1e-3));
    }

    @Test
    void aReopenedShutdownKeepsItsCloseUpMapWithTheValvesToClose() throws IOException {
        network.getTimes().setStartDate("2026-03-01");
        String before = json(Asking.of("shutdown", network, "links=4", "valves=pipe-ends")
                .result()
                .content());
        keepStudy("Burst", "shutdown", Map.of("links", "4", "valves", "pipe-ends"));
        reopen();
        assertThat(json(SavedViews.contentOf(network.getSavedViews().getFirst(), network)))
                .isEqualTo(before);
    }

    @Test
    void aSavedResultKeepsTheDatesOfItsTimes() throws IOException {
        network.getTimes().setStartDate("2026-03-01");
        Scenarios.add(network, "Wide", null);
        Scenarios.enter(network, "Wide");
        Asking.pipe(network, "4").setDiameter(600);
        String before = json(Asking.of("compare", network).result().content());
        assertThat(json(SavedViews.contentOf(keepStudy("Compared", "compare", Map.of()), network)))
                .isEqualTo(before)
                .contains("2026-03-01");
    }

    @Test
    void stylesDrawingAndNewSelectionSetsDoNotOutdateAStudyButADiameterDoes() {
        keepStudy("Fire", "fire-flow", Map.of());
        MapStyle.NODE_SIZE.set(network, 9);
        Asking.junction(network, "6").setPosition(new Point(1, 2));
        SelectionSets.addList(network, "East", List.of(Asking.junction(network, "6")));
        assertThat(isCurrent("Fire")).isTrue();
        double diameter = Asking.pipe(network, "4").getDiameter();
        Asking.pipe(network, "4").setDiameter(diameter + 1);
        assertThat(isCurrent("Fire")).isFalse();
        assertThatThrownBy(() -> read(AVAILABLE, "6")).hasMessageContaining("out of date");
        Asking.pipe(network, "4").setDiameter(diameter);
        assertThat(isCurrent("Fire")).isTrue();
    }

    @Test
    void aStudyOfASelectionSetIsOutdatedByItsMembersButNotByTheirNames() {
        SelectionSet set = SelectionSets.addList(network, "East", List.of(Asking.junction(network, "6")));
        keepStudy("Fire", "fire-flow", Map.of("junctions", "East"));
        Asking.junction(network, "6").setId("Mill");
        assertThat(isCurrent("Fire")).isTrue();
        SetMembers.assign(set, List.of(Asking.junction(network, "4")));
        assertThat(isCurrent("Fire")).isFalse();
    }

    @Test
    void aSavedViewFollowsTheRenameOfItsSelectionSet() {
        SelectionSet set = SelectionSets.addList(network, "East", List.of(Asking.junction(network, "6")));
        keepView("Nodes", "nodes", Map.of("elements", "East"));
        SelectionSets.rename(VariableCatalogue.of(network), set, "Mill Lane");
        try (ReportBuilder builder = new ReportBuilder(network, "a")) {
            Table table = tables(builder.build(share -> {}), 0).getFirst();
            assertThat(table.rowCount()).isEqualTo(1);
            assertThat(table.texts(0)).startsWith("6");
        }
    }

    @Test
    void aComparisonWarnsOfTheJunctionsThatAScenarioDisconnects() {
        Scenarios.add(network, "Shut", null);
        Scenarios.enter(network, "Shut");
        Junction isolated = Asking.junction(network, "5");
        Networks.only(Pipe.class, network.getLinks()).stream()
                .filter(pipe -> isolated.equals(pipe.getFrom()) || isolated.equals(pipe.getTo()))
                .forEach(pipe -> pipe.setStatus(PipeStatus.CLOSED));
        assertThat(Networks.only(
                        Block.Paragraph.class,
                        Asking.of("compare", network).result().content().blocks()))
                .anyMatch(paragraph -> paragraph.warning() && paragraph.text().contains("it disconnects: 1."));
    }

    @Test
    void aStudyThatQueriesAnothersOutputIsOutdatedWhenThatChanges() {
        keepStudy("Fire", "fire-flow", Map.of());
        keepStudy("Risk", "uncertainty", Map.of("samples", "2", "junctions", AVAILABLE + " < 100"));
        keepStudy("Fire", "fire-flow", Map.of());
        assertThat(isCurrent("Risk")).isTrue();
        keepStudy("Fire", "fire-flow", Map.of("hydrant-pressure", "1000"));
        assertThat(isCurrent("Risk")).isFalse();
    }

    @Test
    void outputsRowsAndParametersFollowASwapOfIds() {
        SavedView study = keepStudy("Fire", "fire-flow", Map.of("junctions", "6"));
        double available = read(AVAILABLE, "6");
        Junction six = Asking.junction(network, "6");
        Junction four = Asking.junction(network, "4");
        six.setId("4");
        four.setId("6");
        assertThat(read(AVAILABLE, "4")).isEqualTo(available);
        assertThat(read(AVAILABLE, "6")).isNaN();
        assertThat(SavedArguments.of(study, network)).containsEntry("junctions", "4");
        assertThat(SavedViews.contentOf(study, network).data().getLast().row(0).getFirst())
                .isEqualTo(six);
    }

    @Test
    void eachScenarioHasItsOwnOutputsAndAComparisonDependsOnBoth() {
        keepStudy("Before", "fire-flow", Map.of());
        Scenarios.add(network, "Wide", null);
        Scenarios.enter(network, "Wide");
        Asking.pipe(network, "4").setDiameter(600);
        keepStudy("After", "fire-flow", Map.of());
        Scenarios.enter(network, null);
        SavedView comparison = keepStudy("Compared", "compare", Map.of("second", "wide"));
        Scenarios.rename(network, "Wide", "Wider");
        assertThat(SavedArguments.of(comparison, network)).containsEntry("second", "Wider");
        keepStudy("Compared", "compare", Map.of("second", "Wider"));
        reopen();
        double before = read(AVAILABLE, "6");
        Scenarios.enter(network, "Wider");
        assertThat(read(AVAILABLE, "6")).isNotEqualTo(before).isCloseTo(freshlyAvailable("6"), within(1e-3));
        assertThat(List.of("Before", "After", "Compared")).allMatch(this::isCurrent);
        Asking.pipe(network, "4").setDiameter(700);
        assertThat(Stream.of("Before", "After", "Compared").filter(this::isCurrent))
                .containsExactly("Before");
    }

    @Test
    void aSecondStudyOfOneKindGetsItsOwnVariable() {
        keepStudy("Usual", "fire-flow", Map.of());
        keepStudy("Strict", "fire-flow", Map.of("hydrant-pressure", "1000"));
        keepStudy("Usual", "fire-flow", Map.of());
        assertThat(read(AVAILABLE, "6")).isPositive();
        assertThat(read(AVAILABLE + "_2", "6")).isZero();
    }

    /** A US gallon is 3.785411784 litres. EPANET's own factors have five digits. */
    @Test
    void aSavedFlowIsConvertedWithTheModelsUnits() {
        network.getHydraulics().setFlowUnits(FlowUnits.LPS);
        SavedView study = keepStudy("Fire", "fire-flow", Map.of("flow", "10"));
        network.getHydraulics().setFlowUnits(FlowUnits.GPM);
        assertThat(Double.parseDouble(SavedArguments.of(study, network).get("flow")))
                .isCloseTo(600 / 3.785411784, within(0.01));
    }

    @Test
    void theReportRerunsOnlyWhatIsOutOfDateAlsoForAViewOfAStudyThatItLeavesOut() {
        keepStudy("Fire", "fire-flow", Map.of());
        keepView("Flows", "nodes", Map.of("elements", "6", "variables", AVAILABLE));
        ProjectReports.planOf(network).getSections().removeFirst();
        double before = read(AVAILABLE, "6");
        Asking.pipe(network, "4").setDiameter(600);
        for (int expectedReruns : List.of(1, 0)) {
            try (ReportBuilder builder = new ReportBuilder(network, "a")) {
                Number printed = (Number)
                        tables(builder.build(share -> {}), 0).getFirst().row(0).getLast();
                assertThat(printed.doubleValue())
                        .isNotCloseTo(before, within(1e-3))
                        .isCloseTo(freshlyAvailable("6"), within(1e-3));
                assertThat(builder.rerun()).hasSize(expectedReruns);
            }
        }
    }

    @Test
    void aShortenedTableSaysSoInTheReportAndInAWarning() {
        keepView("Nodes", "nodes", Map.of());
        ProjectReports.planOf(network).getSections().getFirst().setRowLimit(2);
        String share = "first 2 of " + network.getNodes().size() + " rows";
        try (ReportBuilder builder = new ReportBuilder(network, "a")) {
            Table table = tables(builder.build(done -> {}), 0).getFirst();
            assertThat(table.rowCount()).isEqualTo(2);
            assertThat(table.title()).contains(share);
            assertThat(builder.warnings()).hasSize(1);
        }
    }

    @Test
    void aViewThatWasSavedAfterThePlanWasMadeIsSaidToBeLeftOut() {
        keepView("Nodes", "nodes", Map.of());
        ProjectReports.planOf(network);
        keepView("Later", "links", Map.of());
        try (ReportBuilder builder = new ReportBuilder(network, "a")) {
            builder.build(done -> {});
            assertThat(builder.warnings()).anyMatch(warning -> warning.cause().endsWith("not in the report: Later."));
        }
    }

    @Test
    void aSectionThatCannotBeMadeAgainStopsTheReport() {
        Scenarios.add(network, "Wide", null);
        Scenarios.enter(network, "Wide");
        keepView("Levels", "stacked", Map.of());
        Scenarios.enter(network, null);
        Scenarios.remove(network, "Wide");
        try (ReportBuilder builder = new ReportBuilder(network, "a")) {
            assertThatThrownBy(() -> builder.build(share -> {}))
                    .hasMessageContaining("Levels")
                    .hasMessageContaining("deleted");
        }
    }

    @Test
    void stackedPanelsShowTankLevelOverPumpFlowAndStatus() {
        keepView("Levels", "stacked", Map.of());
        Tank tank = Networks.only(Tank.class, network.getNodes()).getFirst();
        try (ReportBuilder builder = new ReportBuilder(network, "a")) {
            List<Chart> panels = Networks.only(
                    Chart.class,
                    builder.build(share -> {}).chapters().getFirst().blocks());
            assertThat(panels)
                    .extracting(Chart::title)
                    .containsExactly(Variables.LEVEL.label(), Variables.FLOW.label(), Variables.STATUS.label());
            assertThat(panels.getFirst().series().getFirst().y()[0]).isCloseTo(tank.getInitialLevel(), within(1e-3));
        }
    }

    /** With no tank's level changed yet, raising a junction by 5 lowers its pressure head by exactly that. */
    @Test
    void aSavedMapShowsTheDifferenceBetweenTwoScenarios() {
        Scenarios.add(network, "Raised", null);
        Scenarios.enter(network, "Raised");
        Junction raised = Asking.junction(network, "6");
        raised.setElevation(raised.getElevation() + 5);
        keepView("Change", "map", Map.of("minus", "Base", "time", "0:00"));
        try (ReportBuilder builder = new ReportBuilder(network, "a")) {
            MapFigure map = Networks.only(
                            MapFigure.class,
                            builder.build(share -> {}).chapters().getFirst().blocks())
                    .getFirst();
            assertThat(map.nodes().values()[network.getNodes().indexOf(raised)]).isCloseTo(-5, within(1e-3f));
        }
    }

    @Test
    void aComparisonStartsWithTheOldAndTheNewValueAndTheirUnit() {
        Scenarios.add(network, "Wide", null);
        Scenarios.enter(network, "Wide");
        Asking.pipe(network, "4").setDiameter(600);
        List<Table> tables = Asking.of("compare", network).result().content().data();
        assertThat(tables.getFirst().texts(0)).endsWith("300", "600", "mm");
        assertThat(tables.get(1).title()).isEqualTo("Key figures");
    }
}
