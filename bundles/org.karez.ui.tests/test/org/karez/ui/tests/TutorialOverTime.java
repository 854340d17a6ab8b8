package org.karez.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;

/** Sections 2.8 and 2.9 of EPANET's manual, which go on from the network that {@link TutorialTest} has drawn. */
final class TutorialOverTime {
    private TutorialOverTime() {}

    private static void option(String tab, Runnable entries) {
        User.menu("po", "Analysis Options");
        User.clickTab(tab);
        entries.run();
        User.answer("OK");
    }

    static void extendThePeriod() {
        User.menu("pp", "Pattern");
        User.type("0.5\n1.3\n1.0\n1.2\n");
        User.answer("OK");
        option("Times", () -> {
            User.fill("duration", "72");
            User.fill("patternStep", "6");
            User.clickTab("Hydraulics");
            User.fill("defaultPattern", "1\t");
        });
        Results.run();
        User.menu("ma");
        User.clickTool("Play (");
        Screen.expect(true, () -> Results.time() > 2 * 3600);
        User.clickTool("Play (");
        User.clickTool("Back to the start");
        Screen.expect(0L, Results::time);

        // The tank fills at night, and gives water back when the demand is high.
        Screen.expect(true, () -> Results.map().view().orElseThrow().flows()[6] > 0);
        User.click(User.onNode("8"));
        IntStream.range(0, 7).forEach(hour -> User.press("period"));
        Screen.expect(true, () -> Results.map().view().orElseThrow().flows()[6] < 0);

        User.press("ctrl+t");
        User.choose(Results.parameter("variable"), "Head");
        double[] heads = Results.chart("Head: Tank 8").series().getFirst().y();
        assertEquals(73, heads.length);
        assertTrue(heads[30] > heads[24] + 1);
        assertEquals(heads[48], heads[72], 0.05, "The level repeats itself each day");
        User.hover(Results.onChart(0.45, 0.4));
        Workbench.photograph("tutorial-series");
    }

    static void analyseTheQuality() {
        option("Water Quality", () -> User.choose(Screen.field("analysis"), "Water age"));
        Screen.expectText("The model has changed since these results");
        User.clickButton("Run Again");
        User.choose(Results.parameter("variable"), "Quality at nodes");
        double[] ages = Results.chart("Water age: Tank 8").series().getFirst().y();
        assertEquals(0, ages[0]);
        assertTrue(ages[24] > 1 && ages[24] <= 24);

        option("Water Quality", () -> {
            User.choose(Screen.field("analysis"), "Chemical");
            User.fill("chemicalName", "Chlorine");
            User.fill("bulkCoefficient", "-1");
        });
        User.click(User.onNode("1"));
        User.fill("initialQuality", "1\n");
        Results.run();
        User.choose(Results.choice("The variable that colours the nodes"), "Quality");
        Screen.expect("Chlorine (mg/L)", () -> Results.map().nodes().title());
        Results.open("reaction");
        double[] rates = Results.chart("Reactions of Chlorine by location")
                .series()
                .getFirst()
                .y();
        assertTrue(rates[0] > 0 && rates[2] > 0);
        assertEquals(0, rates[1], "No coefficient was given for the walls");
        Workbench.photograph("tutorial-reaction");
    }
}
