package org.karez.ui.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.karez.model.Component;
import org.karez.model.Element;

@ExtendWith(Workbench.class)
class ComponentsTest {
    @TempDir
    Path folder;

    private static List<String> fittedTo(Element element) {
        return element.getComponents().stream().map(Component::getType).toList();
    }

    private static void takeComponent(int place) {
        User.clickTool("Components");
        Screen.pause(300);
        User.press("Home");
        IntStream.range(0, place).forEach(step -> User.press("Down"));
        Workbench.photograph("component-menu");
        User.press("Return");
    }

    @Test
    void aBoosterIsFittedEditedRunAndUndone() throws IOException {
        Workbench.open("tutorial.inp", folder);
        takeComponent(1);
        User.click(User.onNode("6"));
        Screen.expect(List.of("org.karez.anpf"), () -> fittedTo(Screen.node("6")));
        User.fill("org.karez.anpf/demand", "12\n");
        User.press("F5");
        Screen.expectText("Results are current");
        Label draw = (Label) Screen.field("result.org.karez.anpf.draw");
        Screen.expect("12.00", draw::getText);
        User.clickTab("Tables");
        User.click(User.cell(5, 1));
        User.press("Right", "Right", "Right", "Right", "Right", "Right", "Right");
        Screen.expect(true, () -> {
            NatTable table = Screen.all(NatTable.class).getFirst();
            return IntStream.range(1, table.getColumnCount())
                    .anyMatch(column -> String.valueOf(table.getDataValueByPosition(column, 0))
                            .contains("booster"));
        });
        Workbench.photograph("component");
        User.click(User.at(Screen.map(), 300, 20), 2, 1);
        User.press("ctrl+z", "ctrl+z");
        Screen.expect(List.of(), () -> fittedTo(Screen.node("6")));
    }

    @Test
    void aFloatValveIsDrawnToItsTank() throws IOException {
        Workbench.open("tutorial.inp", folder);
        takeComponent(0);
        User.click(User.onNode("5"));
        User.click(User.onNode("8"));
        Screen.expect(
                List.of("org.karez.float-valve"),
                () -> fittedTo(Screen.network().getLinks().getLast()));
        Text tank = (Text) Screen.field("org.karez.float-valve/tank");
        Screen.expect("8", tank::getText);
        User.press("F5");
        Screen.expectText("Results are current");
        Workbench.photograph("float-valve");
    }

    @Test
    void aModelWhosePluginIsMissingOpensAndSaysSo() throws IOException {
        Workbench.open(
                Files.copy(Workbench.ROOT.resolve("examples/vendor/factory.inp"), folder.resolve("factory.inp")));
        User.clickTab("Problems");
        User.click(User.row("com.example.backflow.preventer"));
        Screen.expect(List.of("Valve Guard"), Screen::selection);
        Workbench.photograph("component-missing");
    }

    @Test
    void aVariableSpeedDriveHoldsThePumpsFlow() throws IOException {
        Workbench.open("tutorial.inp", folder);

        takeComponent(2);
        User.click(User.onLink("9", 0.5));
        User.fill("org.karez.variable-speed/flow", "150\n");
        User.choose(Screen.field("org.karez.variable-speed/holds"), "Flow");
        User.press("F5");

        Label flow = (Label) Screen.field("result.flow");
        Screen.expect(true, () -> flow.getText().matches("150\\.0[012]|149\\.9[89]"));
        Workbench.photograph("variable-speed");
    }
}
