package org.karez.toolkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.karez.io.Project;
import org.karez.io.format.Arguments;
import org.karez.io.format.Formats;
import org.karez.model.Network;
import org.karez.model.scenario.Scenarios;

/** A call keeps what it was not asked to change, or else refuses or says so in the report. */
class KeptDataTest {
    private static final Path MIXED =
            RecordedCallsTest.CALLS.resolve("mixed.inp").toAbsolutePath();
    private static final String FLOAT_VALVE = ";@component link:Meter org.karez.float-valve tank=node:T band=0.3";

    @TempDir
    Path folder;

    private final Toolkit toolkit = new Toolkit();

    @BeforeEach
    void workInTheFolder() {
        toolkit.project().workIn(folder);
    }

    @AfterEach
    void close() {
        toolkit.close();
    }

    private void open(Path model) {
        toolkit.project().open(model.toString(), "a.rpt", "");
    }

    private Path mixedWith(String component) throws IOException {
        return Files.writeString(
                folder.resolve("fitted.inp"),
                Files.readString(MIXED).replace("General F H", component + "\nGeneral F H"));
    }

    private Path projectWithAScenario() {
        Network network = Project.open(MIXED).network();
        Scenarios.add(network, "Peak", null);
        Path file = folder.resolve("town.karez");
        Formats.toWrite(file).write(network, null, file, Arguments.NONE);
        return file;
    }

    private static void assertRefused(int code, ThrowingCallable call) {
        assertThatThrownBy(call)
                .isInstanceOfSatisfying(
                        ToolkitException.class,
                        refusal -> assertThat(refusal.code()).isEqualTo(code));
    }

    @Test
    void aControlOnANewCheckValveIsSavedAndTheReportSaysThatTheFileWillNotOpen() {
        open(MIXED);
        toolkit.links().setLinkType(toolkit.links().getLinkIndex("P9"), EN.CVPIPE, EN.UNCONDITIONAL);

        toolkit.project().saveInpFile("saved.inp");

        assertThat(folder.resolve("saved.inp"))
                .content()
                .contains("LINK P9 OPEN AT CLOCKTIME 9 AM")
                .containsPattern("P9 F H .* CV");
        assertThat(folder.resolve("a.rpt")).content().containsPattern("saved.inp was saved, but will not open .*P9");
    }

    @Test
    void aProjectIsNotReplacedByAnInpFile() throws IOException {
        Path project = projectWithAScenario();
        byte[] before = Files.readAllBytes(project);
        open(project);

        assertRefused(302, () -> toolkit.project().saveInpFile(project.toString()));

        assertThat(project).hasBinaryContent(before);
        assertThat(folder.resolve("a.rpt")).content().contains("This file holds a model");
    }

    @Test
    void anEditedProjectIsSavedAsItsBaseAndTheReportNamesWhatIsLeftOut() {
        open(projectWithAScenario());
        toolkit.links().setLinkId(2, "Main");
        toolkit.links().deleteLink(6, EN.UNCONDITIONAL);
        toolkit.options().setFlowUnits(EN.GPM);

        toolkit.project().saveInpFile("saved.inp");

        assertThat(folder.resolve("saved.inp"))
                .content()
                .contains("Main", "GPM")
                .doesNotContain("P6");
        assertThat(folder.resolve("a.rpt")).content().containsPattern("WARNING: .*scenarios");
    }

    @Test
    void aComponentFollowsRenamesAChangeOfTypeAndAChangeOfUnits() throws IOException {
        open(mixedWith(FLOAT_VALVE));
        toolkit.nodes().setNodeId(toolkit.nodes().getNodeIndex("T"), "Tower");
        int valve = toolkit.links().setLinkType(toolkit.links().getLinkIndex("Meter"), EN.PBV, EN.UNCONDITIONAL);
        toolkit.links().setLinkId(valve, "Inlet");
        toolkit.options().setFlowUnits(EN.GPM);

        toolkit.project().saveInpFile("saved.inp");

        // 0.3 m is 0.98425 ft.
        assertThat(folder.resolve("saved.inp"))
                .content()
                .contains("link:Inlet org.karez.float-valve tank=node:Tower band=0.98425");
    }

    @Test
    void aConditionalDeletionSparesANodeThatAComponentNames() throws IOException {
        Path model = mixedWith(FLOAT_VALVE.replace("node:T", "node:Spare"));
        Files.writeString(model, Files.readString(model).replace("[TANKS]", "[TANKS]\nSpare 45 3 1 6 12 0"));
        toolkit.project().openX(model.toString(), "a.rpt", "");

        assertRefused(261, () -> toolkit.nodes().deleteNode(toolkit.nodes().getNodeIndex("Spare"), EN.CONDITIONAL));
    }

    @Test
    void unitsStayAsTheyAreIfAComponentsPluginIsMissing() throws IOException {
        Path model = mixedWith(";@component link:Meter com.example.absent size=3");
        assertRefused(200, () -> toolkit.project().openX(model.toString(), "a.rpt", ""));

        assertThatThrownBy(() -> toolkit.options().setFlowUnits(EN.GPM))
                .isInstanceOf(ToolkitException.class)
                .hasMessageContaining("com.example.absent");

        assertThat(toolkit.options().getFlowUnits()).isEqualTo(EN.LPS);
    }

    @Test
    void theReportNamesTheLinesOfAPatternFileThatAreNotReadInFull() {
        open(MIXED);

        toolkit.patterns().loadPatternFile(MIXED.resolveSibling("columns.pat").toString(), "Day");

        assertThat(folder.resolve("a.rpt"))
                .content()
                .contains("line 7 does not begin with a number", "line 3 has several numbers");
    }

    @Test
    void noReportOrResultsReplaceAModel() throws IOException {
        Path other = Files.copy(MIXED, folder.resolve("other.inp"));

        assertRefused(303, () -> toolkit.project().open(MIXED.toString(), "other.inp", ""));
        assertRefused(304, () -> toolkit.project().open(MIXED.toString(), "a.rpt", "other.inp"));
        open(MIXED);
        toolkit.hydraulics().solveH();
        assertRefused(305, () -> toolkit.hydraulics().saveHydFile("other.inp"));
        assertRefused(303, () -> toolkit.reporting().copyReport("other.inp"));
        assertThat(other).hasSameBinaryContentAs(MIXED);
    }

    @Test
    void aFileThatTheModelNamesReplacesNoOtherKindAndItsWarningsAreReported() throws IOException {
        Path notes = Files.writeString(folder.resolve("notes.txt"), "Call the client");
        Path model = Files.writeString(folder.resolve("received.inp"), """
                [JUNCTIONS]
                A 70 0
                [RESERVOIRS]
                R 60
                [PIPES]
                P R A 500 200 120 0 Open PVC
                [EMITTERS]
                A 1
                [OPTIONS]
                UNITS LPS
                HYDRAULICS SAVE notes.txt
                [REPORT]
                NODES ALL
                FILE notes.txt
                """);

        toolkit.project().runProject(model.toString(), "a.rpt", "", null);

        assertThat(notes).hasContent("Call the client");
        assertThat(folder.resolve("a.rpt"))
                .content()
                .contains(
                        "is not a hydraulics file", "is not a report", "Node Results", "\"PVC\"", "its emitter feeds");
    }
}
