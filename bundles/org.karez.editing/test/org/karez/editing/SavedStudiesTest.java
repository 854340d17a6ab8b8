package org.karez.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.karez.model.KarezFactory.eINSTANCE;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.karez.editing.history.ModelSnapshot;
import org.karez.io.Project;
import org.karez.model.ElementValues;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.SavedView;
import org.karez.model.Settings;
import org.karez.model.StudyOutput;
import org.karez.model.scenario.InputDigest;
import org.karez.model.scenario.SavedReferences;
import org.karez.model.scenario.Scenarios;

/** When a draft takes a saved study to be up to date. */
class SavedStudiesTest {
    private final Network network =
            Project.open(Path.of("../../examples/tutorial.inp")).network();
    private final Node junction = network.getNodes().getFirst();
    private final Pipe pipe = Networks.only(Pipe.class, network.getLinks()).getFirst();
    private final SavedView study = plantStudy();
    private final Draft draft = new Draft(network);

    /** A study that found 42 at one junction. */
    private SavedView plantStudy() {
        StudyOutput output = eINSTANCE.createStudyOutput();
        output.setVariableId("found");
        output.setLabel("Found");
        output.setUnit("");
        output.getKinds().add("junction");
        output.setValues(new ElementValues(Map.of(SavedReferences.keyOf(junction), 42.0)));
        SavedView view = eINSTANCE.createSavedView();
        view.setName("Planted");
        view.setResult(eINSTANCE.createSavedResult());
        view.getResult().setModelDigest(InputDigest.ofModel(network));
        view.getResult().getOutputs().add(output);
        network.getSavedViews().add(view);
        return view;
    }

    private void learnDigests() {
        ModelSnapshot snapshot = draft.history().snapshot();
        draft.learnDigests(snapshot.state(), ScenarioDigests.neededFor(snapshot));
    }

    @Test
    void anEditOutdatesAStudyAtOnceAndUndoRestoresIt() {
        draft.edit("Widen", () -> pipe.setDiameter(999));
        assertThat(draft.isCurrent(study)).isFalse();
        assertThat(draft.catalogue().find("found")).isEmpty();
        draft.history().undo();
        assertThat(draft.isCurrent(study)).isTrue();
        assertThat(draft.readings().number("found", junction)).isEqualTo(42);
    }

    @Test
    void anOutputOutlastsASettingAndFollowsARenameAndItsUndo() {
        draft.edit("Style", () -> Settings.set(network, "NODE_SIZE", "9"));
        draft.edit("Rename", () -> junction.setId("Mill"));
        assertThat(draft.readings().number("found", junction)).isEqualTo(42);
        draft.history().undo();
        assertThat(draft.readings().number("found", junction)).isEqualTo(42);
    }

    @Test
    void anEditOfAScenarioLeavesTheStudyOfTheBaseUpToDateAndHidesItsOutput() {
        draft.edit("Add", () -> Scenarios.add(network, "Wide", null));
        draft.history().switchScenario("Enter", Scenarios.entering(network, "Wide"));
        draft.edit("Widen", () -> pipe.setDiameter(999));
        learnDigests();
        assertThat(draft.isCurrent(study)).isTrue();
        assertThat(draft.studyOutputs()).isEmpty();
        draft.history().switchScenario("Leave", Scenarios.entering(network, null));
        assertThat(draft.readings().number("found", junction)).isEqualTo(42);
    }

    @Test
    void savingOrRenamingAViewOutdatesNoRun() {
        long version = draft.history().state().numbers();
        draft.edit("Rename", () -> study.setName("Other"));
        draft.edit("Plan", () -> network.setReportPlan(eINSTANCE.createReportPlan()));
        assertThat(draft.history().state().numbers()).isEqualTo(version);
    }
}
