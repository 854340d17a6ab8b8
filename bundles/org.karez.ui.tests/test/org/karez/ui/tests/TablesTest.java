package org.karez.ui.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.karez.model.Networks;
import org.karez.model.Pipe;
import org.karez.ui.widget.EditTarget;

@ExtendWith(Workbench.class)
class TablesTest {
    @BeforeEach
    void showPipes(@TempDir Path folder) throws IOException {
        Workbench.open("tutorial.inp", folder);
        User.clickTab("Tables");
        User.click(User.onLink("1", 0.3));
        Screen.expect(List.of("1", "2", "3"), TablesTest::firstIds);
    }

    private static List<Object> firstIds() {
        NatTable table = Screen.all(NatTable.class).getFirst();
        return IntStream.range(1, Math.min(table.getRowCount(), 4))
                .mapToObj(row -> table.getDataValueByPosition(1, row))
                .toList();
    }

    private static List<Double> diameters() {
        return Networks.only(Pipe.class, Screen.network().getLinks()).stream()
                .map(Pipe::getDiameter)
                .limit(4)
                .toList();
    }

    @Test
    void cellsAreTypedAndFilledDownAndShareTheSelection() {
        User.click(User.cell(2, 5));
        Screen.expect(List.of("Pipe 2"), Screen::selection);
        User.type("-5");
        Screen.expectText("Enter a number above 0");
        User.press("BackSpace", "BackSpace");
        User.type("250\n");
        Screen.expect(List.of(400.0, 250.0, 300.0, 300.0), TablesTest::diameters);
        User.press("Up", "shift+Down", "shift+Down", "ctrl+d");
        Screen.expect(List.of(400.0, 250.0, 250.0, 250.0), TablesTest::diameters);
        Screen.expectText("3 pipes");
        User.press("ctrl+z");
        Screen.expect(List.of(400.0, 250.0, 300.0, 300.0), TablesTest::diameters);
    }

    @Test
    void rowsAreSortedAndFiltered() {
        User.click(User.cell(0, 4));
        Screen.expect(List.of("7", "1", "3"), TablesTest::firstIds);
        Screen.pause(500);
        User.click(User.cell(0, 4));
        Screen.expectText("8 rows");
        User.choose(Screen.find(Combo.class, combo -> combo.getText().equals("Query")), "Diameter");
        User.click(Screen.find(Text.class, text -> text.getMessage().contains("100..150")));
        User.type("< 300");
        Screen.expect(List.of("8", "6", "5"), TablesTest::firstIds);
        Screen.expectText("3 of 8");
    }

    @Test
    void blocksGoToAndFromASpreadsheet() {
        User.click(User.cell(1, 4));
        User.press("shift+Right", "shift+Down", "ctrl+c");
        Screen.expect("320\t400\n650\t300\n", EditTarget::clipboardText);

        Screen.run(() -> EditTarget.setClipboardText("10\t150\r\n20\twide\r\n"));
        User.press("ctrl+v");
        Screen.expectText("Row 2: Diameter: \"wide\" is not a number");
        assertFalse(Screen.read(() -> Screen.document().isDirty()));

        Screen.run(() -> EditTarget.setClipboardText(
                "ID\tStart node\tEnd node\tLength\tDiameter\r\n3\t3\t4\t330\t125,5\r\nNew\t4\t5\t700\t80\r\n"));
        User.click(User.cell(1, 1));
        User.press("ctrl+v");
        Screen.expect(List.of(400.0, 300.0, 125.5, 300.0), TablesTest::diameters);
        Screen.expect("5", () -> Screen.link("New").getTo().getId());
    }

    @Test
    void pastedHeadingsChooseTheColumnsAndTheirUnits() {
        String start = Screen.read(() -> Screen.link("3").getFrom().getId());
        User.click(User.cell(1, 1));
        Screen.run(() -> EditTarget.setClipboardText("ID\tDiameter (in)\tRoughness (C)\r\n3\t5\t4\r\n"));
        User.press("ctrl+v");
        Screen.expect(List.of(400.0, 300.0, 127.0, 300.0), TablesTest::diameters);
        Screen.expect(start, () -> Screen.link("3").getFrom().getId());
        Screen.expect(4.0, () -> ((Pipe) Screen.link("3")).getRoughness());
        Screen.expectText("Values changed: Diameter (1), Roughness (1). Rows added: 0.");

        Screen.run(() -> EditTarget.setClipboardText("3\t7\t2\r\n"));
        User.press("ctrl+v");
        Screen.expectFront("Paste");
        User.answer("Cancel");
        Screen.expect(start, () -> Screen.link("3").getFrom().getId());
        Screen.run(() -> EditTarget.setClipboardText("Pipe\tDiameter\r\n3\t50\r\n3\t60\r\n"));
        User.press("ctrl+v");
        Screen.expectText("appears in more than one row");

        Screen.run(() -> EditTarget.setClipboardText("Diameter\tID\r\n150\t1\r\n150\tP9\r\n"));
        User.press("ctrl+v");
        Screen.expectText("There is no \"P9\" in the table Pipes");
        Screen.run(() -> EditTarget.setClipboardText("ID\tMaterial\r\n1\tPVC\r\n"));
        User.press("ctrl+v");
        Screen.expectText("no column \"Material\"");
        Screen.expect(List.of(400.0, 300.0, 127.0, 300.0), TablesTest::diameters);
    }
}
