package org.karez.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.karez.io.inp.ControlText;
import org.karez.model.Junction;
import org.karez.model.Pipe;
import org.karez.model.Tank;
import org.karez.model.text.Numbers;
import org.karez.reports.content.Chart;
import org.karez.reports.content.Series;

@ExtendWith(Workbench.class)
class EditorsTest {
    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        Workbench.open("tutorial.inp", folder);
    }

    @Test
    void aControlIsCompletedAndCheckedAndFollowsARename() {
        User.menu("pc", "Controls");
        User.type("LINK 9 CLOSED IF NODE 88 ABOVE 4");
        User.row("\"88\"");
        User.clickButton("OK");
        Screen.expectFront("Controls");
        User.press("ctrl+a");
        User.type("LINK 9 CLOSED IF TANK ");
        Screen.expect(
                true,
                () -> Stream.of(Display.getCurrent().getShells())
                        .anyMatch(shell -> shell.isVisible() && shell.getText().isEmpty()));
        User.type("\n ABOVE 4 ; full");
        User.answer("OK");

        User.click(User.onNode("8"));
        User.fill("id", "7");
        Screen.expectText("Junction \"7\" has that ID already");
        User.fill("id", "Tower\n");
        Screen.expect(
                "LINK 9 CLOSED IF NODE Tower ABOVE 4 ;full\n",
                () -> ControlText.of(Screen.network().getControls().getFirst()));
    }

    @Test
    void aPatternIsEditedAsOneStepAndCancelLeavesNoTrace() {
        User.click(User.row("PATTERN"));
        User.click(User.row("Pattern 1"), 1, 2);
        Screen.expectFront("Pattern");
        User.type("1\n1\n1\n1\n6\n");
        Screen.expectText("The mean is 2. The pattern repeats after 30:00");
        Workbench.photograph("pattern");
        Screen.expect(
                "[18.0, 24.0, 24.0, 30.0, 30.0] [1.0, 1.0, 6.0, 6.0, 6.0]",
                () -> Stream.of(
                                plotted().series().getFirst().x(),
                                plotted().series().getFirst().y())
                        .map(values -> Arrays.toString(Arrays.copyOfRange(values, 6, 11)))
                        .collect(Collectors.joining(" ")));
        User.answer("OK");
        Screen.expect(
                List.of(1.0, 1.0, 1.0, 1.0, 6.0),
                () -> Screen.network().getPatterns().getFirst().getMultipliers());
        User.press("ctrl+z");
        Screen.expect(false, () -> Screen.document().isDirty());

        User.menu("pv", "Curve");
        User.type("10\t20\n");
        User.press("Escape");
        Screen.expectFront(null);
        Screen.expect(false, () -> Screen.document().isDirty());
        Screen.expect(
                Optional.of("Pattern"),
                () -> Screen.document().draft().history().redoLabel());
    }

    private static Chart plotted() {
        return (Chart) Screen.find(Canvas.class, canvas -> canvas.getData() instanceof Chart)
                .getData();
    }

    /** EPANET's manual extends one design point to a shutoff head of 133% of its head, and to twice its flow. */
    @Test
    void aPumpCurveIsPlottedWithItsPointAsItIsTyped() {
        User.menu("pv", "Curve");
        User.type("10\t30\n");
        Workbench.photograph("curve");
        Chart chart = Screen.read(EditorsTest::plotted);
        Series line = chart.series().getFirst();
        assertEquals(
                List.of("Flow (L/s)", "Head (m)"),
                List.of(chart.x().title(), chart.y().title()));
        assertEquals(40, line.y()[0], 0.01);
        assertEquals(20, line.x()[line.x().length - 1], 0.01);
        assertEquals(
                List.of(10.0, 30.0),
                List.of(
                        chart.series().getLast().x()[0],
                        chart.series().getLast().y()[0]));
        assertEquals(List.of(0.0, 0.0), List.of(chart.x().minimum(), chart.y().minimum()));

        // The range of these heads is more than a double holds.
        User.press("Left");
        User.type("1e308\t-1e308\t1e-300\t1e308\n");
        Screen.expect(3, () -> plotted().series().getLast().x().length);
        User.answer("Cancel");
    }

    @Test
    void aJunctionGetsASecondDemandAndASource() {
        User.click(User.onNode("4"));
        User.click(Screen.find(Label.class, label -> "demands".equals(label.getData("opens"))));
        Screen.expectFront("Demands of Junction 4");
        User.click(User.cell(2, 1));
        User.type("2.5\t1\tSchool\n");
        User.answer("OK");
        Screen.expect(
                "School",
                () -> ((Junction) Screen.node("4")).getDemands().getLast().getCategory());
        User.choose(Screen.field("sourceType"), "Mass");
        User.fill("sourceStrength", "300\n");
        Screen.expectText("mg/min");
        Screen.expect(300.0, () -> Screen.node("4").getSource().getStrength());
    }

    @Test
    void aGroupEditChangesThoseThatMeetItsQuery() {
        User.press("ctrl+g");
        Screen.expectFront("Group Edit");
        User.click(Screen.find(Text.class, text -> text.getMessage().startsWith("For example")));
        User.type("length > 600");
        User.choose(Screen.find(Combo.class, combo -> combo.getText().equals("Replace with")), "Multiply");
        User.type("\t2");
        Screen.expectText("This changes 2 pipes");
        Workbench.photograph("group-edit");
        User.answer("OK");
        Screen.expect(
                List.of(320.0, 1300.0, 1320.0),
                () -> Stream.of("1", "2", "8")
                        .map(id -> ((Pipe) Screen.link(id)).getLength())
                        .toList());
    }

    @Test
    void otherUnitsConvertTheModelIfAsked() {
        User.menu("po", "Analysis Options");
        User.choose(Screen.field("flowUnits"), "CMH");
        Screen.expectFront("Change of Units");
        User.clickButton("Convert");
        Screen.expectFront("Analysis Options");
        User.answer("OK");
        Screen.expectText("m\u00b3/h");
        Screen.expect(
                "52.6",
                () -> Numbers.fixed(
                        ((Junction) Screen.node("3")).getDemands().getFirst().getBaseFlow(), 1));
        User.press("ctrl+z");
        Screen.expect(
                14.6,
                () -> ((Junction) Screen.node("3")).getDemands().getFirst().getBaseFlow());
    }

    @Test
    void anErrorStopsTheRunAndADoubleClickLeadsToIt() {
        User.click(User.onNode("8"));
        User.fill("initialLevel", "99");
        User.press("F5");
        Screen.expectText("Not run: there are errors");
        User.click(User.onNode("3"));
        User.click(User.row("initial level 99"), 1, 2);
        Screen.expect(List.of("Tank 8"), Screen::selection);
        User.type("1\n");
        Screen.expect(1.0, () -> ((Tank) Screen.node("8")).getInitialLevel());
        Screen.expect(List.of(), () -> Screen.document().problems());
    }

    @Test
    void aLongRunCanBeCancelled() {
        User.click(User.row("HYDRAULICS"));
        User.click(User.row("Times"), 1, 2);
        User.type("1000 days\t0:00:10\n");
        User.press("F5");
        Screen.expectText("Running");
        User.clickButton("Cancel");
        Screen.expectText("Not run yet");
        Screen.expect(0, () -> Job.getJobManager().isIdle() ? 0 : 1);
    }

    @Test
    void anElementListsTheControlsThatActOnItOrWatchIt(@TempDir Path other) throws IOException {
        Workbench.open(Files.writeString(
                other.resolve("controlled.inp"),
                Files.readString(Workbench.ROOT.resolve("examples/tutorial.inp"))
                        .replace(
                                "[END]",
                                "[CONTROLS]\nLINK 9 CLOSED IF NODE 8 ABOVE 15\n"
                                        + "[RULES]\nRULE Night\nIF PUMP 9 FLOW > 300\n"
                                        + "THEN PIPE 5 STATUS IS CLOSED\n")));
        User.click(User.onLink("9", 0.5));
        User.row("ABOVE 15");
        Workbench.photograph("controls-of-element");
        User.click(User.row("Rule Night"), 1, 2);
        Screen.expectFront("Rules");
        User.answer("Cancel");
        Screen.expect(List.of("Pump 9"), Screen::selection);
    }
}
