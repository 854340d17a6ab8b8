package org.karez.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.karez.editing.edit.Deletion;
import org.karez.editing.edit.DrawingEdits;
import org.karez.editing.edit.NodeMerge;
import org.karez.editing.edit.PipeSplit;
import org.karez.editing.field.Category;
import org.karez.editing.field.Field;
import org.karez.editing.store.ModelFile;
import org.karez.io.Project;
import org.karez.io.format.Arguments;
import org.karez.io.format.Formats;
import org.karez.io.inp.InpWriter;
import org.karez.io.inp.PartText;
import org.karez.model.Demands;
import org.karez.model.Element;
import org.karez.model.FlowUnits;
import org.karez.model.Junction;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.PipeStatus;
import org.karez.model.problem.Problem;
import org.karez.model.scenario.ChangeDescription;
import org.karez.model.scenario.Differences;
import org.karez.model.scenario.Scenarios;
import org.karez.model.units.UnitConversion;

class ScenariosTest {
    @TempDir
    Path folder;

    private final Draft draft =
            new Draft(Project.open(Path.of("../../examples/town.inp")).network());
    private final Network network = draft.network();

    private void edit(Runnable work) {
        draft.edit("", work);
    }

    private void enter(String name) {
        edit(() -> Scenarios.enter(network, name));
    }

    private Pipe pipe() {
        return Networks.only(Pipe.class, network.getLinks()).getFirst();
    }

    private static List<String> differences(Network one, Network other) {
        return Differences.between(one, other).stream()
                .map(Differences::describe)
                .toList();
    }

    @Test
    void aScenarioKeepsItsOwnFieldsAndInheritsTheOthersThroughRenamesAndUnits() {
        edit(() -> Scenarios.add(network, "Wide", null));
        enter("Wide");
        edit(() -> pipe().setDiameter(508));
        enter(null);
        edit(() -> {
            pipe().setLength(304.8);
            pipe().setId("Trunk");
        });
        edit(() -> UnitConversion.apply(network, FlowUnits.GPM));
        enter("Wide");

        assertThat(List.of(pipe().getId(), pipe().getDiameter(), pipe().getLength()))
                .containsExactly("Trunk", 20.0, 1000.0);
        assertThat(Scenarios.changes(network, "Wide"))
                .map(Differences::describe)
                .containsExactly("Link Trunk: diameter = 20");
        assertThat(Category.PIPE.fields().stream()
                        .filter(field -> field.isOverridden(draft, pipe()))
                        .map(Field::key))
                .containsExactly("diameter");
    }

    @Test
    void whatAScenarioAddsToAnElementThatItsParentRemovesGoesWithIt() {
        edit(() -> Scenarios.add(network, "Twin", null));
        enter("Twin");
        Pipe twin = EcoreUtil.copy(pipe());
        twin.setId("Twin");
        edit(() -> network.getLinks().add(twin));
        enter(null);
        new Deletion(draft, List.of(pipe().getTo())).apply();

        assertThat(differences(network, Scenarios.resolve(network, "Twin"))).isEmpty();
    }

    /** Renames hold for all scenarios, so the models are compared with the IDs that they have at the end. */
    @Property(seed = "9", tries = 40)
    void anyEditsSurviveSwitchingSavingAndUndoing(@ForAll long seed) throws IOException {
        Draft own = new Draft(Project.open(Path.of("../../examples/town.inp")).network());
        Network model = own.network();
        Network original = Networks.copy(model);
        RandomEditor editor = new RandomEditor(own, seed);
        Map<String, Network> made = new HashMap<>();
        for (String name : List.of("A", "B", "C")) {
            own.edit("", () -> Scenarios.add(model, name, name.equals("B") ? "A" : null));
            own.edit("", () -> Scenarios.enter(model, name));
            for (int i = 0; i < 8; i++) {
                Map<Element, String> ids = new HashMap<>();
                model.eContents().stream()
                        .filter(Element.class::isInstance)
                        .forEach(each -> ids.put((Element) each, ((Element) each).getId()));
                editor.edit();
                if (ids.entrySet().stream()
                                .anyMatch(each -> !each.getKey().getId().equals(each.getValue()))
                        || model.getHydraulics().getFlowUnits()
                                != original.getHydraulics().getFlowUnits()) {
                    own.history().undo();
                }
            }
            made.put(name, Networks.copy(model));
        }
        Path file = Files.createTempFile("scenarios", ".karez");
        Formats.named("karez").write(model, null, file, Arguments.NONE);
        Network read = Project.open(file).network();
        Files.delete(file);

        assertThat(differences(read, original)).isEmpty();
        for (String name : List.of("B", "A", "C")) {
            own.edit("", () -> Scenarios.enter(model, name));
            assertThat(differences(model, made.get(name))).as(name).isEmpty();
            assertThat(differences(Scenarios.resolve(read, name), made.get(name)))
                    .as(name)
                    .isEmpty();
        }
        own.edit("", () -> Scenarios.enter(model, null));
        assertThat(InpWriter.text(model, warning -> {}).lines())
                .containsExactlyElementsOf(
                        InpWriter.text(original, warning -> {}).lines().toList());
        while (own.history().undoLabel().isPresent()) {
            own.history().undo();
        }
        assertThat(EcoreUtil.equals(model, original)).isTrue();
    }

    @Test
    void savingAsInpKeepsTheBaseWhateverIsOnShow() throws IOException {
        edit(() -> Scenarios.add(network, "Wide", null));
        enter("Wide");
        edit(() -> pipe().setDiameter(508));

        List<Problem> warnings =
                ModelFile.of(folder.resolve("a.inp"), Formats.named("inp")).save(network, false);

        assertThat(folder.resolve("a.inp")).hasSameBinaryContentAs(Path.of("../../examples/town.inp"));
        assertThat(warnings).singleElement().asString().contains("scenarios");
    }

    @Test
    void aSplitPipeIsWideInBothPartsWhereAScenarioWidensIt() {
        edit(() -> Scenarios.add(network, "Wide", null));
        enter("Wide");
        edit(() -> pipe().setDiameter(508));
        enter(null);
        double length = pipe().getLength();

        PipeSplit.halve(draft, pipe());

        assertThat(Networks.only(Pipe.class, Scenarios.resolve(network, "Wide").getLinks()).stream()
                        .filter(each -> each.getDiameter() == 508)
                        .map(Pipe::getLength))
                .containsExactly(length / 2, length / 2);
    }

    @Test
    void aMergedNodePassesOnTheDemandThatAScenarioGivesIt() {
        Draft own =
                Drafts.of("[RESERVOIRS] / R 50 / [JUNCTIONS] / A 0 1 / B 0 2 / [PIPES] / 1 R A 9 9 99 / 2 A B 9 9 99");
        own.edit("", () -> Scenarios.add(own.network(), "Peak", null));
        own.edit("", () -> Scenarios.enter(own.network(), "Peak"));
        Drafts.set(own, Drafts.node(own, "B"), "baseDemand", "20");
        own.edit("", () -> Scenarios.enter(own.network(), null));

        assertThat(new Deletion(own, List.<Node>of(Drafts.node(own, "B"))).scenarios())
                .containsExactly("Peak");
        new NodeMerge(own, List.of(Drafts.node(own, "A"), Drafts.node(own, "B"))).apply();

        assertThat(Networks.only(
                        Junction.class, Scenarios.resolve(own.network(), "Peak").getNodes()))
                .map(Demands::total)
                .containsExactly(21.0);
    }

    @Test
    void aNewElementDoesNotTakeTheIdOfOneThatAScenarioAdds() {
        edit(() -> Scenarios.add(network, "Growth", null));
        enter("Growth");
        String planned = DrawingEdits.add(draft, Literals.JUNCTION).getId();
        enter(null);

        assertThat(DrawingEdits.add(draft, Literals.JUNCTION).getId()).isNotEqualTo(planned);
    }

    @Test
    void aScenariosCheckValveKeepsItsDirectionWhenThePlainPipeIsReversed() {
        Draft town = Drafts.example("tutorial");
        Pipe pipe = Drafts.link(town, "3");
        String upstream = pipe.getFrom().getId();
        town.edit("", () -> {
            Scenarios.add(town.network(), "Valve", null);
            Scenarios.enter(town.network(), "Valve");
            pipe.setStatus(PipeStatus.CHECK_VALVE);
            Scenarios.enter(town.network(), null);
        });

        DrawingEdits.reverse(town, List.of(pipe));

        assertThat(pipe.getTo().getId()).isEqualTo(upstream);
        assertThat(Networks.byId(Scenarios.resolve(town.network(), "Valve").getLinks())
                        .get("3")
                        .getFrom()
                        .getId())
                .isEqualTo(upstream);
    }

    @Test
    void aChangeIsDescribedWithItsOldAndNewValuesAndItsUnit() {
        Draft model = Drafts.of(
                "[RESERVOIRS] / R 50 / [JUNCTIONS] / J 0 2 / [PIPES] / P R J 100 200 100 / [OPTIONS] / UNITS LPS");
        Network before = Networks.copy(model.network());
        Drafts.set(model, Drafts.link(model, "P"), "diameter", "300");
        Drafts.set(model, Drafts.link(model, "P"), "status", "Closed");
        Drafts.set(model, Drafts.node(model, "J"), "elevation", "4.5");
        Drafts.set(model, Drafts.node(model, "J"), "baseDemand", "3");

        assertThat(ChangeDescription.between(before, model.network(), PartText::of))
                .extracting(change -> change.before() + " > " + change.after() + " " + change.unit())
                .containsExactlyInAnyOrder("200 > 300 mm", "Open > Closed ", "0 > 4.5 m", "2 > 3 L/s");
    }

    @Test
    void aNewControlIsDescribedInFull() {
        String text = "[RESERVOIRS] / R 50 / [JUNCTIONS] / J 0 2 / [PUMPS] / U R J POWER 5 / [OPTIONS] / UNITS LPS"
                + " / [CONTROLS] / LINK U OPEN AT TIME 1";
        Draft changed = Drafts.of(text + " / LINK U CLOSED AT TIME 2");

        assertThat(ChangeDescription.between(Drafts.of(text).network(), changed.network(), PartText::of))
                .allMatch(change -> change.before().isEmpty())
                .map(ChangeDescription::after)
                .satisfiesExactly(control -> assertThat(control).startsWith("LINK U CLOSED AT TIME 2"));
    }
}
