package org.karez.ui.tests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IViewPart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.karez.io.Project;
import org.karez.io.format.Arguments;
import org.karez.io.format.Formats;
import org.karez.reports.content.Table;
import org.karez.studies.StudyType;
import org.karez.studies.saved.ProjectReports;
import org.karez.ui.desk.DocumentManager;

@ExtendWith(Workbench.class)
class DocumentsTest {
    @TempDir
    Path folder;

    private static void keepAs(String name) {
        User.press("ctrl+k");
        Screen.expectFront("Save in Project");
        User.type(name + "\n");
        Screen.expectFront(null);
    }

    private static void set(String parameter, String text) {
        User.click(Results.parameter(parameter));
        User.type(text);
    }

    private static List<String> headings() {
        return Screen.network().getReportPlan().getSections().stream()
                .map(ProjectReports::headingOf)
                .toList();
    }

    private static boolean hasFireFlow() {
        return Screen.document().draft().catalogue().find("available-fire-flow").isPresent();
    }

    @Test
    void studiesAndViewsComeBackAfterReopeningAndAreBoundIntoOneReport() throws IOException {
        Path file = folder.resolve("a.karez");
        Formats.named("karez")
                .write(
                        Project.open(Workbench.ROOT.resolve("examples/tutorial.inp"))
                                .network(),
                        null,
                        file,
                        Arguments.NONE);
        Workbench.open(file);
        Results.run();
        keepAs("Pressures");
        Results.open("stacked");
        Results.chart("Level");
        keepAs("Tank and pump");
        Workbench.photograph("stacked");
        Menus.pick(Menus.submenu("s"), StudyType.named("fire-flow").name());
        User.clickButton("Start");
        Screen.expectText("It is up to date");
        User.press("ctrl+s");
        Screen.expect(false, () -> Screen.document().isDirty());
        Screen.run(() -> DocumentManager.page().closeAllEditors(false));
        Screen.expectText("Examples");

        Workbench.open(file);
        Screen.expect(true, DocumentsTest::hasFireFlow);
        User.click(User.onLink("4", 0.5));
        User.fill("diameter", "500\n");
        Screen.expect(false, DocumentsTest::hasFireFlow);
        User.menu("rs", "Saved Views and Studies");
        User.click(User.row("fire-flow"));
        User.answer("Open");
        Screen.expectText("It is out of date");
        Screen.expectText("Each hydrant in turn");
        User.press("ctrl+z");
        Screen.expectText("It is up to date");
        User.press("ctrl+y");

        User.menu("rb", "Report Builder");
        set("client", "Hill Water");
        User.clickButton("Add Text");
        User.type("Scope");
        User.clickButton("Move Up");
        User.press("Escape");
        Screen.expectFront("Discard Changes");
        User.press("Escape");
        Screen.expectFront("Report Builder");
        Workbench.photograph("report-builder");
        User.clickButton("Write PDF\u2026");
        User.giveFile("Write Project Report", folder.resolve("a.pdf"));
        Screen.expectFront("Project Report");
        User.answer("OK");
        Screen.expectText("It is up to date");
        assertTrue(Files.readString(folder.resolve("a.pdf"), ISO_8859_1).startsWith("%PDF"));
        Screen.expect(
                List.of(
                        "Scope",
                        "Pressures",
                        "Tank and pump",
                        StudyType.named("fire-flow").name()),
                DocumentsTest::headings);
        Screen.expect("Hill Water", () -> Screen.network().getReportPlan().getClient());
        renameAndDeleteSavedViews();
    }

    /** The report's sections follow. */
    private static void renameAndDeleteSavedViews() {
        User.menu("rs", "Saved Views and Studies");
        User.clickButton("Delete");
        Screen.expectFront("Delete");
        User.press("Return");
        Screen.expectFront("Saved Views and Studies");
        User.clickButton("Rename\u2026");
        Screen.expectFront("Rename");
        User.type("Levels\n");
        Screen.expectFront("Saved Views and Studies");
        User.answer("Open");
        Results.chart("Level");
        Screen.expect(List.of("Scope", "Levels", StudyType.named("fire-flow").name()), DocumentsTest::headings);
    }

    @Test
    void doubleClickingAResultRowSelectsItsJunctionAndKeepsTheStudysScope() throws IOException {
        Workbench.open("tutorial.inp", folder);
        Menus.pick(Menus.submenu("s"), StudyType.named("fire-flow").name());
        User.clickButton("Start");
        Screen.expectText("Each hydrant in turn");
        Text scope = (Text) Results.parameter("junctions");
        String first = Screen.read(
                () -> Results.shown(Table.class).orElseThrow().texts(0).getFirst());
        Screen.run(() -> Screen.all(ScrolledComposite.class).stream()
                .filter(column -> column.getContent() instanceof Composite body
                        && Stream.of(body.getChildren()).anyMatch(child -> child.getData("chart") != null))
                .forEach(column -> column.setOrigin(0, column.getContent().getSize().y)));
        Screen.settle();
        User.click(User.cell(1, 1), 1, 2);
        Screen.expect(List.of("Junction " + first), Screen::selection);
        Screen.expect("", scope::getText);
    }

    @Test
    void aSavedMapOpensOnTheMainMapAndASavedTableWithItsFilter() throws IOException {
        Workbench.open("tutorial.inp", folder);
        Results.run();
        User.press("ctrl+1", "period", "period", "plus", "plus");
        Map<String, String> seen =
                Screen.read(() -> Screen.document().surface().orElseThrow().parameters());
        double zoom =
                Screen.read(() -> Screen.document().surface().orElseThrow().zoom());
        keepAs("Close up");
        User.press("period", "f");
        User.menu("rs", "Saved Views and Studies");
        User.answer("Open");
        Screen.expect(
                seen.get("time"),
                () -> Screen.document().surface().orElseThrow().parameters().get("time"));
        assertEquals(
                zoom,
                Screen.read(() -> Screen.document().surface().orElseThrow().zoom()),
                2);
        Screen.expect(1, () -> DocumentManager.page().getEditorReferences().length);

        Results.open("nodes");
        Screen.expectText("rows");
        set("filter0", "> 1");
        Screen.expect(
                true,
                () -> Results.shown(Table.class).orElseThrow().rowCount()
                        < Screen.network().getNodes().size());
        String title =
                Screen.read(() -> Results.shown(Table.class).orElseThrow().title());
        keepAs("Drawing water");
        Screen.run(() -> DocumentManager.page()
                .hideView((IViewPart) DocumentManager.page().getActivePart()));
        User.menu("rs", "Saved Views and Studies");
        User.click(User.row("Drawing water"));
        User.answer("Open");
        Screen.expect(title, () -> Results.shown(Table.class).map(Table::title).orElse(""));
        assertTrue(title.endsWith("> 1"), title);
    }

    @Test
    void importingValvesSaysHowMany() throws IOException {
        Workbench.open("tutorial.inp", folder);
        String name = Formats.named("valves").name();
        Menus.pick(Menus.submenu("fi"), name + "\u2026");
        User.giveFile("Import " + name, Files.writeString(folder.resolve("a.valves"), "link,distance\n4,1\n5,1\n"));
        Screen.expectFront("Import " + name);
        User.press("Return");
        Screen.expectText("Isolation valves added: 2");
        User.answer("OK");
    }
}
