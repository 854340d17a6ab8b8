package org.karez.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.karez.io.Project;
import org.karez.model.text.Numbers;
import org.karez.simulation.variables.Variables;
import org.karez.ui.widget.EditTarget;

@ExtendWith(Workbench.class)
class AttributesTest {
    @TempDir
    Path folder;

    private static String attribute(String pipe, String name) {
        return Screen.link(pipe).getAttributes().get(name).orElse("");
    }

    private static void define(String name, String type, String more) {
        User.clickButton("New\u2026");
        Screen.expectFront("Attribute");
        User.type(name);
        User.choose(Screen.find(Combo.class, combo -> true), type);
        User.type("\t" + more);
        Workbench.photograph("attribute");
        User.clickButton("OK");
        Screen.expectFront("Attributes");
    }

    private Path withMaterialsAndYears() throws IOException {
        Path file = Workbench.open("tutorial.inp", folder);
        User.click(User.onLink("1", 0.3));
        User.menu("pa", "Attributes");
        define("Material", "Choice", "Cast iron\nDuctile iron\nPolyethylene\nAsbestos cement");
        define("Year", "Number", "");
        Workbench.photograph("attributes");
        User.answer("Close");
        User.clickTab("Tables");
        User.click(User.cell(1, 1));
        Screen.run(() -> EditTarget.setClipboardText("""
                ID\tYear\tMaterial
                1\t1932\tcast iron
                2\t1948\tCast iron
                3\t1975\tDuctile iron
                4\t1961\tCast iron
                5\t2004\tPolyethylene
                6\t1958\tAsbestos cement
                """));
        User.press("ctrl+v");
        Screen.expect("Cast iron", () -> attribute("1", "Material"));
        return file;
    }

    @Test
    void attributesAreDefinedPastedEditedColouredAndSaved() throws IOException {
        Path file = withMaterialsAndYears();
        User.click(User.onLink("7", 0.5));
        User.fill("attribute.Year", "1999\n");
        Screen.expect("1999", () -> attribute("7", "Year"));

        User.choose(Results.choice("The variable that colours the links"), "Material");
        Screen.expect(
                List.of("Cast iron", "Ductile iron", "Polyethylene", "Asbestos cement"),
                () -> Results.map().links().legend().names());
        Workbench.photograph("materials");

        User.menu("mll", "Legend");
        User.click(Screen.find(Text.class, text -> text.getMessage().startsWith("For example")));
        User.type("year < 1950");
        Workbench.photograph("legend-scope");
        User.answer("OK");
        Screen.expect("Material, where year < 1950", () -> Results.map().links().title());
        Screen.expect(
                "Cast iron,Cast iron,,",
                () -> IntStream.range(0, 4)
                        .mapToObj(link -> Results.map().links().text(link, 0))
                        .collect(Collectors.joining(",")));

        User.press("ctrl+s");
        Screen.expectFront("Save");
        User.answer("Save Without Them");
        Screen.expect(false, () -> Screen.document().isDirty());
        assertEquals(
                Optional.of("1999"),
                Project.open(file).network().getLinks().get(6).getAttributes().get("Year"));
    }

    @Test
    void aRenamedAttributeKeepsItsValuesAndAChangeThatWouldLoseOneIsRefused() throws IOException {
        withMaterialsAndYears();
        User.choose(Results.choice("The variable that colours the links"), "Year");
        User.click(User.onLink("1", 0.3));
        User.menu("pa", "Attributes");
        User.click(User.row("Year"), 1, 2);
        Screen.expectFront("Attribute");
        User.press("ctrl+a");
        User.type("Laid\n");
        Screen.expectFront("Attributes");
        Screen.expect("1932", () -> attribute("1", "Laid"));
        Screen.expect("Laid", () -> Results.map().links().title());

        User.click(User.row("Material"), 1, 2);
        Screen.expectFront("Attribute");
        User.choose(Screen.find(Combo.class, combo -> true), "Number");
        User.clickButton("OK");
        Screen.expectText("Cast iron");
        Workbench.photograph("attribute-refused");

        User.clickButton("Cancel");
        Screen.expectFront("Attributes");
        User.answer("Close");
        Screen.expect("Cast iron", () -> attribute("1", "Material"));
        Screen.field("attribute.Laid");
        User.press("ctrl+z");
        Screen.expect("1932", () -> attribute("1", "Year"));
        Screen.field("attribute.Year");
    }

    @Test
    void aTankShowsItsLevelAndAPumpItsHeadGain() throws IOException {
        Workbench.open("tutorial.inp", folder);
        Results.run();
        User.click(User.onNode("8"));
        Label level = (Label) Screen.field("result.level");
        Label full = (Label) Screen.field("result.percent-full");
        // The tank starts at 0.5 m of 20 m.
        Screen.expect("0.50 2.5", () -> level.getText() + " " + full.getText());
        Screen.expect(
                false,
                () -> Screen.all(Label.class).stream()
                        .anyMatch(label -> label.getText().equals("Pressure")));
        Workbench.photograph("tank");

        User.click(User.onLink("9", 0.5));
        Label gain = (Label) Screen.field("result.head-gain");
        Screen.expect(
                Screen.read(() -> Numbers.fixed(
                        Screen.document().moment().orElseThrow().value(Variables.HEAD, Screen.node("2")) - 13.6, 2)),
                gain::getText);
        Workbench.photograph("pump");
    }

    @Test
    void aQuickFixIsOneUndoableEdit() throws IOException {
        Workbench.open(Files.writeString(
                folder.resolve("share.inp"),
                Files.readString(Workbench.ROOT.resolve("examples/tutorial.inp"))
                        .replace("[END]", "[ENERGY]\nGlobal Efficiency 0.75\n")));
        User.clickTab("Problems");
        User.click(User.row("0.75"));
        Workbench.photograph("quick-fix");
        User.click(Screen.find(
                org.eclipse.swt.widgets.Button.class, button -> button.getText().contains("Fix: ")));
        Screen.expect(75.0, () -> Screen.network().getEnergy().getEfficiency());
        Screen.expect(List.of(), () -> Screen.document().problems());
        User.press("ctrl+z");
        Screen.expect(0.75, () -> Screen.network().getEnergy().getEfficiency());
    }
}
