package org.karez.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Label;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.karez.editing.Draft;
import org.karez.editing.RunResults;
import org.karez.editing.field.Category;
import org.karez.editing.field.Field;
import org.karez.io.Project;
import org.karez.map.MapStyle;
import org.karez.model.Element;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Tank;
import org.karez.model.geometry.Point;
import org.karez.model.text.Numbers;
import org.karez.simulation.results.NetworkResults;
import org.karez.simulation.results.Variable;
import org.karez.simulation.variables.Variables;

/** Sections 2.3 to 2.9 of EPANET's manual, with the values of its SI edition. */
@ExtendWith(Workbench.class)
class TutorialTest {
    /** Nodes 1 to 8, in points of the map's window. */
    private static final int[][] PLACES = {
        {70, 110}, {170, 110}, {290, 110}, {290, 290}, {470, 110}, {470, 290}, {620, 110}, {740, 110}
    };

    private static final int[][] PIPES = {{2, 3}, {3, 5}, {3, 4}, {4, 6}, {5, 6}, {5, 7}, {7, 8}};

    @TempDir
    Path folder;

    @Test
    void aNetworkDrawnByHandGivesTheNumbersOfTheCommandLine() throws Exception {
        Workbench.photograph("welcome");
        User.click(User.row("New model"));
        Screen.expect("Untitled \u2013 Karez", () -> Screen.window().getText());
        setUpProject();
        draw();
        setProperties();
        Path file = folder.resolve("tutorial.karez");
        saveAndReopen(file);

        User.press("F5");
        Screen.expectText("Results are current");
        NetworkResults expected = commandLineResults(file);
        Screen.run(() ->
                assertSameNumbers(expected, Screen.document().draft().results().orElseThrow()));
        User.click(User.onNode("6"));
        float pressure = expected.read(0).column(Variable.PRESSURE)[4];
        Label shown = (Label) Screen.field("result.pressure");
        Screen.expect(Numbers.fixed(pressure, 2), shown::getText);
        User.clickTab("Tables");
        User.hover(User.onLink("4", 0.5));
        Workbench.photograph("tutorial-results");

        User.fill("baseDemand", "90\n");
        Screen.expectText("Results are out of date");
        User.press("ctrl+z");
        Screen.expectText("Results are current");

        TutorialOverTime.extendThePeriod();
        TutorialOverTime.analyseTheQuality();
    }

    private void setUpProject() {
        User.menu("pd", "Project Defaults");
        for (String kind : List.of("JUNCTION", "RESERVOIR", "TANK", "PIPE", "PUMP", "VALVE", "PATTERN", "CURVE")) {
            User.fill(kind + "_PREFIX", "");
        }
        User.clickTab("Hydraulics");
        User.choose(Screen.field("flowUnits"), "LPS");
        Workbench.photograph("tutorial-defaults");
        User.answer("OK");
        Screen.expectText("L/s \u00b7 m \u00b7 Hazen-Williams");

        User.menu("mp", "Map Options");
        User.clickTab("Text");
        User.click(Screen.field("SHOW_NODE_IDS"));
        User.click(Screen.field("SHOW_LINK_IDS"));
        User.answer("OK");
        Screen.expect(true, () -> MapStyle.SHOW_NODE_IDS.isOn(Screen.network()));
        User.menu("md", "Map Dimensions");
        User.answer("OK");
    }

    private static Point place(int node) {
        return User.at(Screen.map(), PLACES[node - 1][0], PLACES[node - 1][1]);
    }

    private void draw() {
        User.clickTool("Reservoir");
        User.click(place(1));
        User.clickTool("Junction");
        IntStream.rangeClosed(2, 7).forEach(node -> User.click(place(node)));
        User.clickTool("Tank");
        User.click(place(8));
        User.clickTool("Pipe");
        for (int[] ends : PIPES) {
            User.click(place(ends[0]));
            User.click(place(ends[1]));
        }
        User.click(place(6));
        User.click(User.at(Screen.map(), 560, 280));
        User.hover(User.at(Screen.map(), 610, 215));
        Workbench.photograph("tutorial-drawing");
        User.click(User.at(Screen.map(), 610, 215));
        User.click(place(7));
        User.clickTool("Pump");
        User.click(place(1));
        User.click(place(2));
        User.clickTool("Label");
        Map.of("Source", 45, "Pump", 110, "Tank", 725).forEach((text, x) -> {
            User.click(User.at(Screen.map(), x, 150));
            User.type(text + "\n");
        });
        User.clickTool("Select, move");
        Screen.expect(
                "2-3 3-5 3-4 4-6 5-6 5-7 7-8 6-7 1-2",
                () -> Screen.network().getLinks().stream()
                        .map(link -> link.getFrom().getId() + "-" + link.getTo().getId())
                        .collect(Collectors.joining(" ")));
        Screen.expect(3, () -> Screen.network().getMap().getLabels().size());

        User.click(User.at(Screen.map(), 500, 287));
        Point before = Screen.read(() -> Screen.link("8").getVertices().getFirst());
        User.drag(User.at(Screen.map(), 560, 280), User.at(Screen.map(), 570, 290));
        Screen.expect(true, () -> Screen.link("8").getVertices().getFirst().x() > before.x());
    }

    private void setProperties() {
        User.click(place(2), 1, 2);
        for (String values : List.of("13.6\t0", "18.8\t14.6", "18.3\t35.1", "19.1\t51.2", "17.3\t82.3", "22.0\t40.8")) {
            User.type(values);
            User.press("Up", "Next");
        }
        User.click(place(1), 1, 2);
        User.type("13.6\n");
        User.click(place(8), 1, 2);
        User.type("32.2\t0.3\t0\t4.5\t12\n");
        User.click(User.at(Screen.map(), 205, 110));
        User.click(Screen.field("length"));
        for (String values : List.of(
                "320\t400", "650\t300", "330\t300", "590\t300", "350\t200", "550\t200", "270\t300", "660\t200")) {
            User.type(values);
            User.press("Up", "Next");
        }

        User.click(User.at(Screen.map(), 120, 110));
        Screen.expectText("neither a head curve nor a power");
        User.click(Screen.find(Label.class, label -> "headCurve".equals(label.getData("opens"))));
        Screen.expectFront("Curve");
        User.type("250\t35\n");
        Screen.expectText("Head = 46.67 \u2212 0.0001867 \u00d7 Flow ^ 2");
        Workbench.photograph("tutorial-curve");
        User.answer("OK");
    }

    private void saveAndReopen(Path file) {
        Screen.expect("*Untitled \u2013 Karez", () -> Screen.window().getText());
        User.press("ctrl+s");
        User.giveFile("Save As", file.resolveSibling("tutorial"));
        Screen.expect("tutorial.karez \u2013 Karez", () -> Screen.window().getText());
        Screen.expectFront(null);
        User.press("ctrl+w");
        Screen.expect("Karez", () -> Screen.window().getText());
        User.press("ctrl+o");
        User.giveFile("Open a Model", file);
        Screen.expect("tutorial.karez \u2013 Karez", () -> Screen.window().getText());
        Screen.expectFront(null);

        Network typed = Project.open(file).network();
        Network example =
                Project.open(Workbench.ROOT.resolve("examples/tutorial.inp")).network();
        assertEquals(values(example), values(typed));
        Tank tank = Networks.only(Tank.class, typed.getNodes()).getFirst();
        assertEquals(
                List.of(32.2, 0.3, 4.5, 12.0),
                List.of(tank.getElevation(), tank.getInitialLevel(), tank.getMaximumLevel(), tank.getDiameter()));
    }

    /** All but the tank's, whose levels the example has otherwise. */
    private static List<String> values(Network network) {
        Draft draft = new Draft(network);
        return Stream.of(Category.JUNCTION, Category.RESERVOIR, Category.PIPE, Category.PUMP)
                .flatMap(category -> category.objects(network).stream())
                .map(object -> Category.of(object).sections().getFirst().fields().stream()
                        .filter(Field::isEditable)
                        .map(field -> field.text(draft, object))
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    private NetworkResults commandLineResults(Path model) throws Exception {
        Path results = folder.resolve("tutorial.out");
        Process run = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        Workbench.ROOT.resolve("bundles/org.karez.cli/target/launcher/lib") + "/*",
                        "org.karez.cli.Main",
                        "run",
                        model.toString(),
                        folder.resolve("tutorial.rpt").toString(),
                        results.toString())
                .inheritIO()
                .start();
        assertEquals(0, run.waitFor());
        return Project.open(results).results().orElseThrow();
    }

    private static void assertSameNumbers(NetworkResults expected, RunResults actual) {
        assertEquals(
                List.of(8, 9), List.of(expected.nodes().size(), expected.links().size()));
        for (Variable variable : List.of(
                Variable.DEMAND,
                Variable.HEAD,
                Variable.PRESSURE,
                Variable.FLOW,
                Variable.VELOCITY,
                Variable.HEAD_LOSS)) {
            for (Element element : variable.isOfNodes() ? expected.nodes() : expected.links()) {
                Element own = variable.isOfNodes() ? Screen.node(element.getId()) : Screen.link(element.getId());
                assertEquals(
                        expected.read(0).column(variable)[expected.indexOf(element)],
                        actual.moment()
                                .orElseThrow()
                                .period()
                                .column(variable)[actual.all().indexOf(own)],
                        variable + " of " + element.getId());
            }
        }
        assertTrue(
                actual.value(Screen.link("9"), Variables.FLOW) > 224, "The pump meets the demand, and fills the tank");
    }
}
