package org.karez.ui.tests;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.karez.model.Pipe;
import org.karez.reports.content.Chart;

/** In the tutorial's network, pipes 5, 6 and 8 are of 200 mm, and are 350, 550 and 660 m long. */
@ExtendWith(Workbench.class)
class QueriesTest {
    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        Workbench.open("tutorial.inp", folder);
    }

    private static Text queryField() {
        return Screen.find(Text.class, text -> text.getMessage().startsWith("For example"));
    }

    private static Combo combo(int place) {
        return Screen.read(() -> Screen.all(Combo.class).get(place));
    }

    @Test
    void completionOffersTheVariableAndAnErrorIsMarkedAtItsPlace() {
        User.click(User.row("PIPE"));
        User.press("ctrl+shift+f");
        Text field = queryField();
        User.type("diam");
        Screen.pause(500);
        Workbench.photograph("completion");
        User.press("Return");
        Screen.expect("diameter ", field::getText);
        Screen.pause(500);
        User.type("< 300");
        Screen.expectText("3 pipes");
        User.type(" and lenght > 500\n");
        Screen.expectText("length");
        Screen.expect("lenght", field::getSelectionText);
        Workbench.photograph("query-error");
        User.press("Escape");
        Screen.expect(false, field::isVisible);
    }

    @Test
    void aBuiltQueryIsSavedAsASetThatFollowsTheModel() {
        User.press("ctrl+shift+f");
        Text field = queryField();
        User.clickTool("Build a Query");
        Screen.expectFront("Query Builder");
        User.choose(combo(1), "Diameter");
        User.click(combo(3));
        User.type("300");
        User.clickButton("Add a Condition");
        User.choose(combo(4), "Length");
        User.choose(combo(5), "is between");
        User.type("\t500\t700");
        Screen.expectText("2 pipes");
        Workbench.photograph("query-builder");
        User.answer("OK");
        Screen.expect("diameter < 300 and length between 500 and 700", field::getText);
        Workbench.photograph("query");

        Menus.pick(Menus.opened(() -> User.clickTool("Selection Sets")), "Save the Query as a Selection Set\u2026");
        Screen.expectFront("Selection Set");
        User.type("Long and thin\n");
        Screen.expectFront(null);
        User.clickTool("Close the query");
        User.click(User.onLink("5", 0.5));
        User.fill("length", "600\n");
        User.menu("pe", "Selection Sets");
        User.clickButton("New from the Selection\u2026");
        Screen.expectFront("Selection Set");
        User.type("Relined\n");
        Screen.expectFront("Selection Sets");
        User.click(User.row("Long and thin"));
        Workbench.photograph("selection-sets");
        User.answer("Select");
        Screen.expect(List.of("Pipe 5", "Pipe 6", "Pipe 8"), Screen::selection);

        User.clickTab("Tables");
        User.click(queryField());
        User.type("not set(\"Relined\") and diameter = 200");
        Screen.expectText("2 of 8");
        Workbench.photograph("table-query");
        User.click(User.onLink("6", 0.5));
        User.fill("diameter", "250\n");
        Screen.expectText("1 of 8");
        User.press("ctrl+g");
        Screen.expectFront("Group Edit");
        User.type("123");
        Screen.expectText("This changes 1 pipe");
        User.answer("OK");
        Screen.expect(123.0, () -> ((Pipe) Screen.link("8")).getLength());
    }

    @Test
    void aQueryOfResultsNeedsARunAndSaysWhenThatIsOutOfDate() {
        User.press("ctrl+shift+f");
        User.type("max(velocity) > 0");
        Screen.expectText("Run");
        Results.run();
        Screen.expectText("8 pipes");
        User.click(User.onLink("5", 0.5));
        User.fill("length", "600\n");
        Screen.expectText("from results that are out of date");
    }

    @Test
    void aQueryIsTheScopeOfAGraph() {
        Results.run();
        Results.open("series");
        Results.set("elements", "elevation > 19 and type = junction");
        Screen.expect(
                2,
                () -> Results.shown(Chart.class)
                        .map(chart -> chart.series().size())
                        .orElse(0));
    }

    /** All that reaches junction 4 comes from the pump. */
    @Test
    void aTraceSelectsWhatIsUpstream() {
        Results.run();
        User.click(User.onNode("4"));
        User.menu("eku");
        Screen.expectText("Upstream, at 0:00: 650 m of pipe");
        Screen.expect(
                Set.of("Junction 4", "Pipe 3", "Junction 3", "Pipe 1", "Junction 2", "Pump 9", "Reservoir 1"),
                () -> Set.copyOf(Screen.selection()));
        Workbench.photograph("trace");
    }
}
