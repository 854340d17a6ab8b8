package org.karez.ui.tests;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.karez.model.geometry.Point;

@ExtendWith(Workbench.class)
class MapToolsTest {
    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        Workbench.open("tutorial.inp", folder);
        Screen.run(RecordingTool.CALLS::clear);
    }

    private static void expectCalls(String... calls) {
        Screen.expect(List.of(calls), () -> List.copyOf(RecordingTool.CALLS));
        Screen.run(RecordingTool.CALLS::clear);
    }

    private static List<ToolItem> palette() {
        return Screen.all(ToolBar.class).stream()
                .filter(bar -> (bar.getStyle() & SWT.VERTICAL) != 0)
                .flatMap(bar -> Stream.of(bar.getItems()))
                .filter(item -> item.getToolTipText() != null)
                .toList();
    }

    private static void expectTool(String tooltip) {
        Screen.expect(
                List.of(tooltip),
                () -> palette().stream()
                        .filter(ToolItem::getSelection)
                        .map(ToolItem::getToolTipText)
                        .toList());
    }

    @Test
    void aPluginsToolGetsClicksDragsAndKeys() {
        User.press("1");
        User.click(User.onNode("4"));
        User.holding("shift", () -> User.click(User.at(Screen.map(), 30, 60)));
        User.drag(User.onNode("3"), User.onNode("6"));
        User.drag(User.onNode("3"), User.onNode("6"), () -> User.press("Escape"));
        User.press("BackSpace", "Escape", "Escape");
        expectCalls(
                "activate",
                "click 4",
                "click nothing adding",
                "drag 3 to 6",
                "drag cancelled",
                "step back",
                "cancel true",
                "cancel false",
                "deactivate");
        expectTool("Select, move and reshape (S)");

        User.press("1", "Return", "1", "ctrl+w");
        expectCalls("activate", "finish", "deactivate", "activate", "deactivate");
    }

    @Test
    void aToolIsCancelledByAnUndoThatBringsElementsBackButNotByItsOwnEdit() {
        User.press("1");
        User.click(User.onLink("2", 0.3));
        expectCalls("activate", "click 2");
        User.press("ctrl+z");
        expectCalls("cancel true");
        Screen.expect(9, () -> Screen.network().getLinks().size());
    }

    @Test
    void aToolThatFailsIsNamedAndLeavesTheMapWorking() {
        User.press("1");
        User.click(User.onNode("1"));
        Screen.expectText("That is a reservoir.");
        User.answer("OK");
        User.click(User.onNode("8"));
        Screen.expectText("The plug-in org.karez.ui.tests failed in \"org.karez.ui.tests.recording\"");
        User.answer("OK");
        expectCalls("activate", "deactivate");

        User.press("2");
        Screen.expectText("com.example.NoSuchTool");
        User.answer("OK");
        expectTool("Select, move and reshape (S)");
        User.click(User.onNode("4"));
        Screen.expect(List.of("Junction 4"), Screen::selection);
    }

    @Test
    void karezsOwnToolsKeepTheirKeysAndAreInTheMenu() {
        User.press("j");
        expectTool("Junction (J)");
        Menus.pick(Menus.submenu("mt"), "Zoom to a Rectangle");
        expectTool("Zoom to a rectangle (Z)");
        User.click(Screen.map());
        Screen.expectText("Zoom 200%");
        Menus.dismiss(Menus.opened(() -> User.press("c")));
        expectTool("Select, move and reshape (S)");
        User.press("f", "b");
        Point node = User.onNode("4");
        User.drag(new Point(node.x() - 20, node.y() - 20), new Point(node.x() + 20, node.y() + 20));
        Screen.expect(List.of("Junction 4"), Screen::selection);
        expectTool("Select, move and reshape (S)");
    }

    @Test
    void everyButtonStaysInSightWhenAGraphMakesTheMapLow() {
        Results.open("series");
        Screen.expect(
                17L,
                () -> palette().stream()
                        .filter(item -> item.getBounds().y >= 0
                                && item.getBounds().height > 20
                                && item.getBounds().y + item.getBounds().height
                                        <= item.getParent().getSize().y)
                        .count());
        User.clickTool("Label");
        expectTool("Label (L)");
        Workbench.photograph("palette");
    }
}
