package org.karez.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.karez.ui.widget.RowList;

@ExtendWith(Workbench.class)
class HelpTest {
    private static final String TITLE = "Karez Manual";

    @TempDir
    Path folder;

    private static void expectTop(String heading) {
        Screen.expectFront(TITLE);
        Screen.find(StyledText.class, page -> page.getLine(page.getTopIndex()).equals(heading));
    }

    private static void close(String behind) {
        User.press("Escape");
        Screen.expectFront(behind);
    }

    @Test
    void f1OpensThePageAboutWhatHasTheKeyboard() throws IOException {
        User.press("F1");
        expectTop("Tutorial");
        Workbench.photograph("help");
        close(null);

        Workbench.open("tutorial.inp", folder);
        User.click(User.onNode("5"));
        User.press("F1");
        expectTop("Map");
        Workbench.photograph("help-map");
        close(null);

        User.menu("pn", "Scenarios");
        User.press("F1");
        expectTop("Scenarios");
        close("Scenarios");
    }

    @Test
    void everyPageShowsAndASearchFindsItsWords() throws IOException {
        User.menu("hm", TITLE);
        for (String page : Screen.read(() ->
                List.copyOf((List<String>) Screen.all(RowList.class).getFirst().items()))) {
            User.click(User.row(page));
            expectTop(Files.readAllLines(Workbench.ROOT.resolve("docs/" + page))
                    .getFirst()
                    .substring(2));
        }
        User.click(Screen.find(Text.class, text -> true));
        User.type("pneumatic");
        Screen.find(
                StyledText.class,
                page -> page.getSelectionText().equals("pneumatic")
                        && page.getLine(0).equals("Recipes"));
    }

    @Test
    void theLanguageIsKeptForTheLauncher() throws IOException {
        User.menu("ff", "Preferences");
        User.choose(Screen.field("LANGUAGE"), "\u4e2d\u6587");
        User.clickButton("Apply and Close");
        Screen.expectText("the next time");
        User.answer("OK");
        assertEquals("zh\n", Files.readString(Platform.getLocation().toPath().resolve("language")));
    }
}
