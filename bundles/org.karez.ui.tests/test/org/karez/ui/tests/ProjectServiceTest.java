package org.karez.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.karez.model.Junction;
import org.karez.model.KarezFactory;
import org.karez.model.Tank;
import org.karez.model.text.Numbers;
import org.karez.simulation.variables.Variables;
import org.karez.ui.desk.DocumentManager;
import org.karez.ui.widget.EditTarget;
import org.karez.ui.workbench.OpenProject;
import org.karez.ui.workbench.ProjectListener;

@ExtendWith(Workbench.class)
class ProjectServiceTest {
    @TempDir
    Path folder;

    private Path file;
    private EventLogView view;
    private OpenProject project;

    @BeforeEach
    void openThePluginsView() throws IOException {
        file = Workbench.open("tutorial.inp", folder);
        Menu views = Menus.submenu("wv");
        assertEquals(
                List.of("Base Map", "Browser", "Event Log", "Problems", "Properties", "Tables"), Menus.labels(views));
        Menus.pick(views, "Event Log");
        Screen.expect("Event Log", () -> DocumentManager.page().getActivePart().getTitle());
        view = (EventLogView) Screen.read(() -> DocumentManager.page().findView(EventLogView.ID));
        project = Screen.read(() -> view.projects.activeProject().orElseThrow());
    }

    @AfterEach
    void closeIt() {
        Screen.run(() -> DocumentManager.page().hideView(view));
    }

    private void expectEvents(String... events) {
        Screen.expect(List.of(events), () -> List.copyOf(view.events));
        Screen.run(view.events::clear);
    }

    @Test
    void theSelectionServiceHasWhatIsSelectedInTheMapTheBrowserTheTablesAndTheProblems() {
        CTabFolder tabs = Screen.find(CTabFolder.class, each -> each.getItemCount() == 3);
        Screen.expect(
                List.of("Problems", "Tables", "Event Log"),
                () -> Stream.of(tabs.getItems()).map(CTabItem::getText).toList());
        User.click(User.onNode("4"));
        User.holding("ctrl", () -> User.click(User.onNode("8")));
        Screen.expect(Screen.read(() -> List.of(Screen.node("4"), Screen.node("8"))), () -> view.published);
        Workbench.photograph("plugin-view");
        User.click(User.row("Junction 6"));
        Screen.expect(Screen.read(() -> List.of(Screen.node("6"))), () -> view.published);
        User.press("ctrl+4");
        User.click(User.cell(2, 1));
        Screen.expect(Screen.read(() -> List.of(Screen.node("3"))), () -> view.published);

        Screen.run(() -> project.edit("Overfill", () -> ((Tank) Screen.node("8")).setInitialLevel(99)));
        User.press("ctrl+5");
        User.click(User.row("initial level 99"));
        Screen.expect(Screen.read(() -> List.of(Screen.node("8"))), () -> view.published);
        User.press("ctrl+n");
        Screen.expect(List.of(), () -> view.published);
    }

    @Test
    void aListenerHearsOfEachChangeOnce() {
        User.click(User.onLink("2", 0.3));
        User.press("ctrl+r", "ctrl+z");
        expectEvents("selected 1", "model", "model");
        Results.run();
        User.press("F8");
        expectEvents("running", "results 0", "idle", "results 3600");
        User.press("ctrl+n");
        expectEvents("opened Untitled", "active Untitled");
        Screen.expect(
                List.of("tutorial.inp", "Untitled"),
                () -> view.projects.projects().stream().map(OpenProject::name).toList());
        Screen.run(() -> view.projects.showMap(project));
        expectEvents("active tutorial.inp");
        User.press("ctrl+w");
        expectEvents("active Untitled", "closed tutorial.inp");
    }

    @Test
    void aPluginRunsTheModelAndReadsTheResultsThatThePropertySheetShows() {
        Screen.expect(Optional.of(file), project::file);
        Screen.expect(Optional.empty(), project::moment);
        Screen.run(project::run);
        Screen.expect(true, project::hasCurrentResults);
        Screen.expect(25, () -> project.results().orElseThrow().periodCount());

        Screen.run(() ->
                project.reveal(List.of(Screen.node("6"), KarezFactory.eINSTANCE.createPipe(), project.network())));
        Screen.expect(List.of("Junction 6"), Screen::selection);
        Screen.run(() -> project.clock().showNear(7 * 3600 + 100));
        Screen.expect(Optional.of(7 * 3600L), project.clock()::time);
        Label shown = (Label) Screen.field("result.pressure");
        Screen.expect(
                Screen.read(() ->
                        Numbers.fixed(project.moment().orElseThrow().value(Variables.PRESSURE, Screen.node("6")), 2)),
                shown::getText);
        Screen.run(() -> project.clock().step(Integer.MAX_VALUE));
        Screen.expect(Optional.of(24 * 3600L), project.clock()::time);

        Screen.run(() -> project.edit("Raise", () -> ((Junction) Screen.node("6")).setElevation(220)));
        Screen.expect(false, project::hasCurrentResults);
        assertTrue(assertThrows(IllegalStateException.class, () -> project.edit("", () -> {}))
                .getMessage()
                .contains("UI thread"));
    }

    @Test
    void aListenerThatFailsIsReportedOnceAndHarmsNoOther() {
        ProjectListener faulty = new ProjectListener() {
            @Override
            public void selectionChanged(OpenProject changed) {
                throw new IllegalStateException("out of order");
            }
        };
        Screen.run(() -> {
            view.projects.removeListener(view);
            view.projects.addListener(faulty);
            view.projects.addListener(view);
        });
        try {
            User.click(User.onNode("4"));
            Screen.expectText("The plug-in org.karez.ui.tests failed");
            User.answer("OK");
            User.click(User.onNode("6"));
            expectEvents("selected 1", "selected 1");
            Screen.expectFront(null);
        } finally {
            Screen.run(() -> view.projects.removeListener(faulty));
        }
    }

    @Test
    void editingKeysInAPluginsTextLeaveTheNetworkAlone() {
        Screen.run(() -> project.select(List.of(Screen.link("2"))));
        User.type("abc");
        User.press("Home", "Delete");
        StyledText notes = Screen.find(StyledText.class, text -> true);
        Screen.expect("bc", notes::getText);
        User.press("ctrl+a", "ctrl+x");
        Screen.expect("bc", EditTarget::clipboardText);
        Screen.expect(false, project::isDirty);
    }
}
