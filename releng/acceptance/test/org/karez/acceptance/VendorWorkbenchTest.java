package org.karez.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.karez.acceptance.RunningWorkbench.expect;

import java.awt.Point;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The example's view, command, quick fix, tool and layer, built from the headless archive. In its model the town's head
 * is 50 m until it falls to 30 m at 3:00, and the factory's own tank stands at 40 m.
 */
@EnabledOnOs(OS.LINUX)
class VendorWorkbenchTest {
    private static final int NO_RESULTS = 0xffd27f;
    private static final int PASSING = 0x9be3a8;
    private static final int HOLDING_BACK = 0xffa3a3;
    private static final int TOOL_ICON = 0xe07b00;

    @TempDir
    static Path vendor;

    @TempDir
    Path folder;

    @BeforeAll
    static void build() throws Exception {
        Shell shell = new Shell(vendor);
        shell.copyExample("vendor");
        shell.maven("package");
    }

    private Shell shell() {
        return new Shell(folder)
                .with("KAREZ_DROPINS", vendor.resolve("target"))
                .with("KAREZ_HOME", folder.resolve("home"))
                .with("JAVA_HOME", System.getProperty("java.home"))
                .with("LC_ALL", "C.UTF-8");
    }

    @ParameterizedTest
    @EnumSource
    void theLayerIsInAReportThatIsMadeWithoutADisplay(Product product) throws Exception {
        Shell blind = shell().with("DISPLAY", "");
        Path model = vendor.resolve("factory.inp");

        assertThat(product.run(blind, "report", "map", model, "-D", "time=0", "--format", "svg"))
                .contains("passing", "#9be3a8")
                .doesNotContain("holding back");
        assertThat(product.run(blind, "report", "map", model, "-D", "time=3:00", "--format", "svg"))
                .contains("holding back", "#ffa3a3");
        Shell.Ended listed = product.attempt(blind, "plugins");
        assertThat(listed.out()).contains("layers: com.example.backflow.layer", "tools: com.example.backflow.premises");
        assertThat(listed.err()).isEmpty();
    }

    /** Its name comes first in Window > Show View. */
    private static String textOfTheView(RunningWorkbench workbench) throws Exception {
        workbench.press("alt+w", "v", "Home", "Return");
        return workbench.focusedText();
    }

    @Test
    void theViewTheLayerTheToolAndTheCommandWorkInTheWorkbench() throws Exception {
        assumeTrue(System.getenv("KAREZ_VIRTUAL_SCREEN") != null, "There is no virtual screen");
        String text = Files.readString(vendor.resolve("factory.inp"));
        Path model = Files.writeString(folder.resolve("factory.inp"), text);
        Point guard;
        try (RunningWorkbench workbench = new RunningWorkbench(shell(), model)) {
            expect("factory.inp \u2013 Karez", workbench::title);
            workbench.find(NO_RESULTS);
            // A view under the map leaves it the size that it has in the later starts, where a problem is listed there.
            workbench.press("alt+w", "v", "Home", "Return", "ctrl+1");
            guard = workbench.find(NO_RESULTS);
            workbench.press("F5");
            workbench.click(workbench.find(PASSING), 1);
            assertThat(textOfTheView(workbench)).isEqualTo("Guard: passing at 0:00");

            workbench.press("F8", "F8", "F8");
            workbench.find(HOLDING_BACK);
            assertThat(workbench.focusedText()).isEqualTo("Guard: holding back at 3:00");
            workbench.photograph("vendor");

            workbench.click(workbench.find(TOOL_ICON), 1);
            workbench.click(workbench.find(HOLDING_BACK), 1);
            assertThat(textOfTheView(workbench)).isEqualTo("Yard: no preventer\nOwn: no preventer");
            workbench.quit();
        }

        // A second start finds the plug-in again, although the framework has cached the first.
        String plain = text.replaceFirst(";@component.*\n", "");
        Files.writeString(model, plain);
        try (RunningWorkbench workbench = new RunningWorkbench(shell(), model)) {
            expect("factory.inp \u2013 Karez", workbench::title);
            workbench.find(TOOL_ICON);
            assertThat(workbench.pixelsOf(NO_RESULTS)).isEmpty();
            workbench.click(guard, 3);
            workbench.photograph("vendor-menu");
            workbench.press("b");
            workbench.find(NO_RESULTS);
            workbench.press("ctrl+s");
            expect(
                    true,
                    () -> Files.readString(model).contains(";@component link:Guard com.example.backflow.preventer"));

            workbench.press("ctrl+z", "ctrl+s");
            expect(plain, () -> Files.readString(model));
            assertThat(workbench.pixelsOf(NO_RESULTS)).isEmpty();
            workbench.quit();
        }

        // Once the jar is gone, nothing of it is left.
        try (RunningWorkbench workbench = new RunningWorkbench(shell().with("KAREZ_DROPINS", ""), model)) {
            expect("factory.inp \u2013 Karez", workbench::title);
            workbench.click(guard, 3);
            workbench.press("b", "Escape", "alt+w", "v", "Home", "Return");
            assertThat(workbench.pixelsOf(TOOL_ICON)).isEmpty();
            assertThat(workbench.title()).isEqualTo("factory.inp \u2013 Karez");
            workbench.quit();
        }
        Path log = folder.resolve("home/.metadata/.log");
        assertThat(Files.exists(log) ? Files.readString(log) : "").doesNotContainPattern("!ENTRY \\S+ 4 |com.example");
    }

    /** The valve's hazard is the only problem, so it is the first row of the Problems view. */
    @Test
    void theQuickFixOfTheCheckIsOneUndoableEdit() throws Exception {
        assumeTrue(System.getenv("KAREZ_VIRTUAL_SCREEN") != null, "There is no virtual screen");
        String plain = Files.readString(vendor.resolve("factory.inp")).replaceFirst(";@component.*\n", "");
        Path model = Files.writeString(folder.resolve("factory.inp"), plain);
        try (RunningWorkbench workbench = new RunningWorkbench(shell(), model)) {
            expect("factory.inp \u2013 Karez", workbench::title);
            workbench.find(TOOL_ICON);

            workbench.press("ctrl+5", "Home", "shift+F10");
            workbench.photograph("vendor-fix");
            workbench.press("Home", "Return");

            workbench.find(NO_RESULTS);
            workbench.press("ctrl+s");
            expect(
                    true,
                    () -> Files.readString(model).contains(";@component link:Guard com.example.backflow.preventer"));
            workbench.press("ctrl+z", "ctrl+s");
            expect(plain, () -> Files.readString(model));
            // The title loses its mark of unsaved changes only when the save has ended.
            expect("factory.inp \u2013 Karez", workbench::title);
            assertThat(workbench.pixelsOf(NO_RESULTS)).isEmpty();
            workbench.quit();
        }
    }
}
