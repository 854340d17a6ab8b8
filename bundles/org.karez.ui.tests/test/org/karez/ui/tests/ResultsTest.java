package org.karez.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.karez.map.ColourRamp;
import org.karez.map.Contours;
import org.karez.map.Legend;
import org.karez.map.LimitLegends;
import org.karez.reports.content.Chart;
import org.karez.ui.desk.DocumentManager;
import org.karez.ui.desk.ResultsPart;

@ExtendWith(Workbench.class)
class ResultsTest {
    @TempDir
    Path folder;

    private static Object clipboard(Transfer transfer) {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        try {
            return clipboard.getContents(transfer);
        } finally {
            clipboard.dispose();
        }
    }

    private static long found() {
        float[] values = Results.map().nodes().values();
        return IntStream.range(0, values.length)
                .filter(i -> !Float.isNaN(values[i]))
                .count();
    }

    @Test
    void theMapHasLegendsQueriesStatisticsAndContours() throws IOException {
        Workbench.open("town.inp", folder);
        Results.run();
        User.menu("mln", "Legend");
        User.clickButton("Equal Intervals");
        User.clickButton("Reverse Colours");
        User.click(Screen.read(() -> Screen.all(Text.class).get(4)));
        User.type("1");
        Screen.expectText("must be greater");
        User.type("00");
        User.answer("OK");
        Legend legend = Screen.read(() -> Results.map().nodes().legend());
        assertEquals(100, legend.breaks()[4]);
        assertEquals(legend.breaks()[1] - legend.breaks()[0], legend.breaks()[3] - legend.breaks()[2], 1e-9);
        assertEquals(ColourRamp.NODES.colours(6)[5], legend.colours()[0]);
        User.press("ctrl+z");
        Screen.expect(
                LimitLegends.VIOLATION, () -> Results.map().nodes().legend().colours()[1]);
        User.menu("mcf");
        Screen.expect(Contours.Style.FILLED, () -> Results.map().contours());
        Workbench.photograph("contours");

        User.press("ctrl+shift+f");
        User.type("pressure < 35");
        long atFirst = Screen.read(ResultsTest::found);
        Screen.expectText(atFirst + " junction");
        User.choose(Results.choice("Show one time"), "Minimum");
        Screen.expect(true, () -> found() > atFirst);
        User.clickButton("Select");
        Screen.expect(
                Screen.read(ResultsTest::found), () -> (long) Screen.selection().size());
    }

    @Test
    void aNodeThatIsCutOffSaysSo() throws IOException {
        Workbench.open(Files.writeString(
                folder.resolve("cut.inp"),
                Files.readString(Workbench.ROOT.resolve("examples/tutorial.inp"))
                        .replace("[END]", "[CONTROLS]\nLINK 3 CLOSED AT TIME 1\nLINK 4 CLOSED AT TIME 1\n")));
        User.press("F5");
        Screen.expectText("warning");
        User.click(User.onNode("4"));
        User.press("F8");

        Label pressure = (Label) Screen.field("result.pressure");
        Screen.expect("Cut off", pressure::getText);
        Screen.expect(1, () -> Results.map().nodes().cutOffCount());
        Workbench.photograph("cut-off");
    }

    @Test
    void graphsFollowTheSelectionAndShareTheMapsClock() throws IOException {
        Workbench.open("tutorial.inp", folder);
        User.click(User.onNode("2"));
        User.holding("ctrl", () -> User.click(User.onNode("8")));
        Results.open("profile");
        Results.chart("Head from 2 to 8, at 0:00");
        User.press("F8");
        Results.chart("Head from 2 to 8, at 1:00");
        Workbench.photograph("profile");

        User.press("ctrl+t");
        Results.chart("Pressure: Junction 2, Tank 8");
        User.click(User.onLink("2", 0.5));
        Results.chart("Flow: Pipe 2");
        User.click(Results.onChart(0.76, 0.5));
        Screen.expect(18 * 3600L, Results::time);
        User.drag(Results.onChart(0.3, 0.3), Results.onChart(0.5, 0.31));
        Screen.expect(
                List.of(6L, 11L),
                () -> Results.shown(Chart.class)
                        .map(chart -> List.of(
                                Math.round(chart.x().minimum()),
                                Math.round(chart.x().maximum())))
                        .orElseThrow());

        User.press("Return");
        Screen.expectFront("Graph Options");
        User.fill("title", "Main");
        User.clickTab("Axes");
        User.fill("y.maximum", "500");
        User.answer("OK");
        User.press("Escape");
        assertEquals(500, Results.chart("Main").y().maximum());
        User.press("ctrl+c");
        Screen.expect(1656, () -> clipboard(ImageTransfer.getInstance()) instanceof ImageData image ? image.width : 0);
        User.menu("eyd");
        Screen.expect(
                true,
                () -> clipboard(TextTransfer.getInstance()) instanceof String text
                        && text.startsWith("Time\tPipe 2 (L/s)\n0:00\t")
                        && text.lines().count() == 26);
    }

    @Test
    void aTableIsFilteredSortedAndSavedAsItIsShown() throws IOException {
        Workbench.open("tutorial.inp", folder);
        Results.open("links");
        Screen.expect("1 2 3 4 5 6 7 8 9", () -> Results.column(0));
        User.choose(Results.parameter("filterColumn0"), "Diameter");
        Results.set("filter0", "300");
        User.clickTool("Add a filter");
        User.choose(Results.parameter("filterColumn1"), "Length");
        Results.set("filter1", "> 300");
        Screen.expect("2 3 4", () -> Results.column(0));
        User.click(User.cell(0, 3));
        Screen.expect("4 2 3", () -> Results.column(0));
        User.clickButton("Columns\u2026");
        Screen.expectFront("Columns");
        User.click(Screen.field("Kind"));
        User.answer("OK");
        User.click(User.cell(1, 1), 1, 2);
        Screen.expect(List.of("Pipe 4"), Screen::selection);
        Workbench.photograph("result-table");

        User.click(User.cell(2, 1));
        User.press("ctrl+shift+e");
        User.giveFile("Save View As", folder.resolve("links.csv"));
        Screen.expect(true, () -> Files.exists(folder.resolve("links.csv")));
        List<String> lines = Files.readAllLines(folder.resolve("links.csv"));
        assertEquals(4, lines.size());
        assertTrue(
                lines.get(0).startsWith("\ufeffID,Flow (L/s),") && lines.get(1).startsWith("4,"), lines.toString());
    }

    @Test
    void measurementsAreLoadedComparedPreviewedAndSaved() throws IOException {
        Workbench.open("tutorial.inp", folder);
        Results.open("calibration");
        Screen.expectText("no measurements");
        User.menu("rd", "Calibration Data");
        User.clickButton("Load\u2026");
        User.giveFile(
                "Calibration Data", Files.writeString(folder.resolve("gauges.dat"), "3 1 25\n 7:30 20\n6 2 22\n"));
        Screen.expect(1, () -> Screen.network().getObservations().size());
        Screen.expectFront("Calibration Data");
        User.click(User.cell(4, 1));
        User.type("5\t12:30\t19\n");
        Workbench.photograph("measurements");
        User.answer("OK");
        Screen.expect("3 6 5 Network", () -> Results.column(0));
        Screen.expectText("Results are current");

        User.press("ctrl+shift+p");
        Screen.expectFront("Print Preview");
        Screen.expectText("Page 1 of ");
        User.clickButton("Page Setup\u2026");
        Screen.expectFront("Page Setup");
        User.choose(Screen.field("orientation"), "Landscape");
        User.clickButton("OK");
        Screen.expectFront("Print Preview");
        User.press("Next");
        Screen.expectText("Page 2 of ");
        Workbench.photograph("preview");
        User.clickButton("Save As\u2026");
        User.giveFile("Save View As", folder.resolve("fit"));
        Screen.expect(true, () -> Files.exists(folder.resolve("fit.pdf")));
        Screen.expectFront("Print Preview");
        User.answer("Close");
    }

    @Test
    void aVendorsReportGetsAnEntryAndAFormAndItsFailureHarmsNothing() throws IOException {
        Workbench.open("tutorial.inp", folder);
        Results.open("prices");
        Screen.expect(true, () -> Results.column(1).startsWith("640 1300 "));
        Results.set("price", "-1");
        Screen.expectText("org.karez.ui.tests");
        Results.set("price", "10");
        Screen.expect(true, () -> Results.column(1).startsWith("3200 6500 "));

        Results.open("summary");
        Results.chart("Pressure at customers");
        User.press("ctrl+w");
        Screen.expect(
                "tutorial.inp", () -> DocumentManager.page().getActiveEditor().getTitle());
        User.press("ctrl+w");
        Screen.expect(
                0L,
                () -> Stream.of(DocumentManager.page().getViewReferences())
                        .filter(view -> view.getPart(false) instanceof ResultsPart)
                        .count());
    }
}
