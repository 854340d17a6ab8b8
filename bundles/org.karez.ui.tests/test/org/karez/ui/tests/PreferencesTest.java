package org.karez.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.karez.model.Reservoir;
import org.karez.model.text.Numbers;

@ExtendWith(Workbench.class)
class PreferencesTest {
    private static void openPage(String name) {
        Tree tree = Screen.find(Tree.class, each -> true);
        Rectangle row = Screen.read(() -> Stream.of(tree.getItems())
                .filter(item -> item.getText().equals(name))
                .findFirst()
                .orElseThrow()
                .getBounds());
        User.click(User.at(tree, row.x + 20, row.y + row.height / 2.0));
    }

    private static void openPreferences() {
        User.press("ctrl+comma");
        Screen.expectFront("Preferences");
    }

    @Test
    void aPluginsPageStandsBesideKarezsOwn() {
        openPreferences();
        Tree tree = Screen.find(Tree.class, each -> true);
        Screen.expect(
                List.of("General", "Decimals", "Install/Update", "Map", "Prices"),
                () -> Stream.of(tree.getItems()).map(TreeItem::getText).toList());
        Screen.expect(0, () -> tree.getItem(0).getItemCount());
        Workbench.photograph("preferences");
        openPage("Prices");
        User.clickButton("Include tax");
        User.answer("Apply and Close");
        assertTrue(InstanceScope.INSTANCE.getNode("org.karez.ui.tests").getBoolean("tax", false));
    }

    @Test
    void storedPreferencesAreShownCheckedAppliedAndRestored(@TempDir Path folder) throws IOException {
        IEclipsePreferences stored = InstanceScope.INSTANCE.getNode("org.karez.ui");
        stored.put("DECIMALS_HEAD", "4");
        stored.put("HOVER", "false");
        Workbench.open("tutorial.inp", folder);
        Results.run();
        User.click(User.onNode("1"));
        Label head = (Label) Screen.field("result.head");
        double level = Screen.read(() -> ((Reservoir) Screen.node("1")).getHead());
        Screen.expect(Numbers.fixed(level, 4), head::getText);

        openPreferences();
        openPage("Decimals");
        Text decimals = (Text) Screen.field("DECIMALS_HEAD");
        Screen.expect("4", decimals::getText);
        User.fill("DECIMALS_HEAD", "12");
        User.clickButton("Apply and Close");
        Screen.expectText("from 0 to 8");
        Workbench.photograph("preferences-decimals");
        User.fill("DECIMALS_HEAD", "1");
        User.clickButton("Apply");
        Screen.expect(Numbers.fixed(level, 1), head::getText);
        User.clickButton("Restore Defaults");
        openPage("Map");
        Button hover = (Button) Screen.field("HOVER");
        Screen.expect(false, hover::getSelection);
        User.click(hover);
        User.answer("Apply and Close");
        Screen.expect(Numbers.fixed(level, 2), head::getText);
        assertEquals("true", stored.get("HOVER", ""));

        openPreferences();
        User.click(Screen.field("BACKUPS"));
        User.answer("Cancel");
        assertEquals("true", stored.get("BACKUPS", "true"));
    }
}
