package org.karez.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.karez.editing.check.LiveChecks;
import org.karez.editing.edit.AutoLayout;
import org.karez.editing.edit.Deletion;
import org.karez.editing.edit.DrawingEdits;
import org.karez.editing.edit.ElementUse;
import org.karez.editing.edit.KindConversion;
import org.karez.editing.edit.ModelFragment;
import org.karez.editing.edit.NodeMerge;
import org.karez.editing.edit.PipeSplit;
import org.karez.editing.field.Category;
import org.karez.io.inp.ControlText;
import org.karez.model.Demand;
import org.karez.model.Junction;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Links;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.ProjectSetting;
import org.karez.model.Pump;
import org.karez.model.Reservoir;
import org.karez.model.SimpleControl;
import org.karez.model.geometry.Point;
import org.karez.model.units.Units;
import org.karez.simulation.variables.Variables;

class EditsTest {
    private final Draft town = Drafts.example("town");
    private final Draft tutorial = Drafts.example("tutorial");

    private static List<String> titles(List<? extends EObject> objects) {
        return objects.stream().map(Category::titleOf).toList();
    }

    @Test
    void splittingAPipeChangesNoHead() {
        Pipe pipe = Drafts.link(tutorial, "8");
        Drafts.set(tutorial, pipe, "minorLoss", "12");
        Node end = pipe.getTo();
        float head = Drafts.run(tutorial).value(end, Variables.HEAD);
        Junction middle = (Junction) PipeSplit.split(tutorial, pipe, 0, new Point(1230, 350), Literals.JUNCTION);
        Pipe second = Drafts.link(tutorial, "P1");
        assertThat(pipe.getLength() + second.getLength()).isCloseTo(660, within(1e-9));
        assertThat(second.getVertices()).containsExactly(new Point(1400, 350));
        assertThat(middle.getElevation()).isCloseTo(17.3 + 4.7 * 170 / (340 + Math.hypot(160, 350)), within(1e-3));
        assertThat(Drafts.run(tutorial).value(end, Variables.HEAD)).isCloseTo(head, within(1e-3f));
    }

    @Test
    void mergingKeepsAllDemandAndRefusesToLoseAny() {
        Junction kept = Drafts.node(tutorial, "5");
        new NodeMerge(tutorial, List.of(kept, Drafts.node(tutorial, "6"))).apply();
        assertThat(kept.getDemands()).extracting(Demand::getBaseFlow).containsExactly(51.2, 82.3);
        assertThat(tutorial.ids().find(Literals.LINK, "5")).isNull();
        assertThat(Drafts.<Pipe>link(tutorial, "4").getTo()).isSameAs(kept);
        assertThatThrownBy(() -> new NodeMerge(tutorial, List.of(kept, Drafts.node(tutorial, "8"))))
                .hasMessageContaining("has a demand");
    }

    @Test
    void aRemovalNamesWhatDependsOnItThroughSeveralSteps() {
        Deletion deletion = new Deletion(town, List.of(Drafts.<Node>node(town, "W1")));
        assertThat(titles(deletion.dependants()))
                .contains("Pump Duty", "Pump Assist", "Rule TowerFull")
                .doesNotContain("Pump Booster");
        Deletion ofPattern = new Deletion(tutorial, tutorial.objects(Category.PATTERN));
        assertThat(ofPattern.dependants()).isEmpty();
        assertThat(ofPattern.loosened())
                .extracting(ElementUse::reference)
                .containsExactly(Literals.HYDRAULIC_OPTIONS__DEFAULT_PATTERN);
    }

    @Test
    void renamingAndConvertingReachEveryReference() {
        Drafts.set(town, Drafts.node(town, "Tower"), "id", "Spire");
        assertThat(Drafts.text(town)).contains("TANK Spire LEVEL").doesNotContain(" Tower ");
        Reservoir lake =
                (Reservoir) KindConversion.convert(town, List.of(Drafts.<Node>node(town, "Spire")), Literals.RESERVOIR)
                        .getFirst();
        assertThat(lake.getHead()).isEqualTo(88 + 4.5);
        assertThat(town.network()
                        .getRules()
                        .getFirst()
                        .getConditions()
                        .getFirst()
                        .getElement())
                .isSameAs(lake);
    }

    @Test
    void aWholeNetworkPastedIntoOtherUnitsGivesTheSameHeads() {
        Draft other = new Draft(Networks.create());
        List<EObject> all = Stream.of(Category.JUNCTION, Category.PIPE, Category.PUMP)
                .flatMap(each -> tutorial.objects(each).stream())
                .toList();
        Drafts.set(tutorial, tutorial.network().getHydraulics(), "defaultPattern", "");
        ModelFragment.of(tutorial.network(), all)
                .prepare(Units.of(other.network()))
                .insert(other, UnaryOperator.identity());
        assertThat(Drafts.run(other).value(Drafts.node(other, "6"), Variables.HEAD) * 0.3048f)
                .isCloseTo(Drafts.run(tutorial).value(Drafts.node(tutorial, "6"), Variables.HEAD), within(1e-3f));
    }

    @Test
    void pastingBesideTheOriginalGivesNewIdsAndSharesTheCurve() {
        Pump pump = Drafts.link(tutorial, "9");
        List<EObject> added = ModelFragment.of(tutorial.network(), List.of(pump))
                .prepare(Units.of(tutorial.network()))
                .insert(tutorial, UnaryOperator.identity());
        assertThat(titles(added)).containsExactly("Junction J1", "Reservoir R1", "Pump PU1");
        assertThat(((Pump) added.getLast()).getHeadCurve()).isSameAs(pump.getHeadCurve());
    }

    @Test
    void textFromTheClipboardIsInTheModelsUnitsUnlessItSaysOtherwise() {
        Units units = Units.of(tutorial.network());
        ModelFragment.read("[JUNCTIONS]\nA 10 2\n", units).prepare(units).insert(tutorial, UnaryOperator.identity());
        ModelFragment.read("[JUNCTIONS]\nB 10 2\n[OPTIONS]\nUnits GPM\n", units)
                .prepare(units)
                .insert(tutorial, UnaryOperator.identity());
        assertThat(Stream.of("A", "B")
                        .map(id -> Drafts.<Junction>node(tutorial, id).getElevation()))
                .containsExactly(10.0, 3.048);
        assertThatThrownBy(() -> ModelFragment.read("1\t2\t3", units)).hasMessageContaining("no network elements");
    }

    @Test
    void autoLengthFollowsAMoveInDegreesToo() {
        Draft draft = Drafts.of("[JUNCTIONS] / A 0 / B 0 / [PIPES] / P A B 1 100 100 / "
                + "[COORDINATES] / A 0 0 / B 1 1 / [OPTIONS] / Units LPS / [BACKDROP] / Units Degrees");
        draft.edit("", () -> ProjectSetting.AUTO_LENGTH.set(draft.network(), true));
        DrawingEdits.move(draft, Set.of(Drafts.<Node>node(draft, "B")), old -> new Point(0.01, 0));
        // A degree of the equator is 111,319.49 m.
        assertThat(Drafts.<Pipe>link(draft, "P").getLength()).isEqualTo(1113.19);
    }

    @Test
    void aLayoutMovesNoPlacedNodeAndPutsNoTwoTogether() {
        List<Node> nodes = town.network().getNodes();
        for (int kept : new int[] {20, 0}) {
            town.edit("", () -> nodes.stream().skip(kept).forEach(node -> node.setPosition(null)));
            Map<Node, Point> places = AutoLayout.of(town.network(), share -> {});
            assertThat(places).containsOnlyKeys(nodes.subList(kept, nodes.size()));
            DrawingEdits.place(town, places);
            double usual = Links.usualSpan(town.network()).orElseThrow();
            places.forEach((node, place) -> assertThat(nodes)
                    .filteredOn(other -> other.getPosition().distanceTo(place) < 0.2 * usual)
                    .containsExactly(node));
        }
    }

    @Test
    void liveChecksFindSlipsInDrawing() {
        Draft draft =
                Drafts.of("[OPTIONS] / UNITS LPS / [RESERVOIRS] / R 50 / [JUNCTIONS] / A 0 / B 0 / C 0 / D 0 / Shut 0 1"
                        + " / Lone 0 / "
                        + "[PIPES] / 1 R A 100 100 100 / 2 A B 100 100 100"
                        + " / 3 B C 100 100 100 / 4 C D 100 100 100 / "
                        + "Twin B A 100 100 100 / 6 C Shut 100 100 100 0 Closed"
                        + " / [COORDINATES] / R 0 0 / A 100 0 / B 200 0 / C 200 100 / "
                        + "D 50 100 / Shut 300 100");
        assertThat(LiveChecks.of(draft.history().snapshot(), "").problems())
                .extracting(problem -> problem.severity() + " " + Category.nameOf(problem.subject()) + " "
                        + draft.holds(problem.subject()))
                .containsExactly("ERROR Lone true", "WARNING Shut true", "WARNING Twin true", "WARNING Lone true");

        assertThat(LiveChecks.of(town.history().snapshot(), "").problems()).isEmpty();
    }

    @Test
    void controlsAndRulesReadBackAsTheyAreShown() {
        for (ControlText section : ControlText.values()) {
            List<EObject> own = Networks.objectsIn(town.network(), section.family());
            ControlText.Result read = section.read(
                    own.stream().map(ControlText::of).collect(Collectors.joining(section.gap())), town.ids()::find);
            assertThat(read.problems()).isEmpty();
            assertThat(EcoreUtil.equals(read.objects(), own)).isTrue();
        }
        ControlText.Result typed = ControlText.CONTROLS.read(
                "; At night\nLINK 9 OPEN AT TIME 3 ; cheap\nLINK 99 OPEN AT TIME 4\n[PIPES]\n", tutorial.ids()::find);
        assertThat(((SimpleControl) typed.objects().getFirst()).getDescription())
                .isEqualTo("At night; cheap");
        assertThat(typed.problems())
                .extracting(problem -> problem.location().line())
                .containsExactly(3, 4);
    }
}
