package org.karez.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.karez.editing.edit.AttributeEdits;
import org.karez.editing.edit.Deletion;
import org.karez.editing.edit.KindConversion;
import org.karez.editing.edit.ModelFragment;
import org.karez.editing.edit.NodeMerge;
import org.karez.editing.edit.PipeSplit;
import org.karez.editing.field.Category;
import org.karez.editing.field.Field;
import org.karez.editing.field.GroupEdit;
import org.karez.io.project.KarezFormat;
import org.karez.model.AttributeDefinition;
import org.karez.model.AttributeType;
import org.karez.model.Element;
import org.karez.model.FlowUnits;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Network;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.Settings;
import org.karez.model.attribute.Attributes;
import org.karez.model.check.Validation;
import org.karez.model.scenario.Scenarios;
import org.karez.model.units.UnitConversion;
import org.karez.model.units.Units;
import org.karez.simulation.query.Query;
import org.karez.simulation.query.Scope;
import org.karez.simulation.query.SelectionSets;
import org.karez.simulation.variables.VariableCatalogue;

class AttributesTest {
    private final Draft draft = Drafts.of(String.join(
            " / ",
            "[JUNCTIONS] / A 0 1 / B 0 1 / C 0 1 / [RESERVOIRS] / R 50",
            "[PIPES] / P1 R A 100 200 100 / P2 A B 100 150 100 / P3 B C 100 100 100",
            "[COORDINATES] / R 0 0 / A 1 0 / B 2 0 / C 3 0 / [OPTIONS] / Units LPS",
            ";@attribute material type=choice for=pipe,valve choices=CI|PVC",
            ";@attribute depth type=number for=pipe unit=m",
            ";@attribute zone type=text for=junction / ;@attribute meter type=text for=junction",
            ";@values link:P1 material=CI depth=1.5 / ;@values link:P2 material=PVC",
            ";@values node:A zone=North / ;@values node:B zone=South meter=M7"));
    private final Network network = draft.network();

    private static String select(Network model, String query) {
        return Query.parseOrSet(query, VariableCatalogue.of(model)).select(Scope.of(model)).stream()
                .map(Element::getId)
                .collect(Collectors.joining(" "));
    }

    private String select(String query) {
        return select(network, query);
    }

    private Pipe pipe(String id) {
        return Drafts.link(draft, id);
    }

    private Node node(String id) {
        return Drafts.node(draft, id);
    }

    private void edit(Runnable work) {
        draft.edit("", work);
    }

    private Field field(String name) {
        return Category.PIPE.field(draft, "attribute." + name).orElseThrow();
    }

    private void inScenario(Runnable work) {
        edit(() -> Scenarios.add(network, "Renewed", null));
        edit(() -> Scenarios.enter(network, "Renewed"));
        work.run();
        edit(() -> Scenarios.enter(network, null));
    }

    private Network renewed() {
        return Scenarios.resolve(KarezFormat.fromBytes(KarezFormat.toBytes(network)), "Renewed");
    }

    private void redefine(String name, Consumer<AttributeDefinition> change) {
        AttributeDefinition wanted =
                EcoreUtil.copy(Attributes.named(network, name).orElseThrow());
        change.accept(wanted);
        edit(() -> AttributeEdits.redefine(network, name, wanted));
    }

    @Test
    void anEditIsCheckedAndUndoneLikeAnyOtherAndKeepsTheResultsCurrent() {
        String before = Drafts.text(draft);
        Drafts.run(draft);

        field("material").set(draft, List.of(pipe("P2"), pipe("P3")), "ci");
        new GroupEdit(field("depth"), GroupEdit.Operation.MULTIPLY, "2").apply(draft, List.of(pipe("P1")));

        assertThat(select("material = CI")).isEqualTo("P1 P2 P3");
        assertThat(select("depth = 3")).isEqualTo("P1");
        assertThat(draft.hasCurrentResults()).isTrue();
        assertThat(field("material").check(draft, pipe("P1"), "Wood")).isPresent();
        assertThat(field("depth").check(draft, pipe("P1"), "1e999")).isPresent();
        draft.history().undo();
        draft.history().undo();
        assertThat(Drafts.text(draft)).isEqualTo(before);
    }

    @Test
    void aScenarioOverridesOneAttributeAndInheritsTheOthers() {
        inScenario(() -> {
            field("material").set(draft, List.of(pipe("P1")), "PVC");
            field("material").set(draft, List.of(pipe("P2")), "");
            assertThat(field("material").isOverridden(draft, pipe("P1"))).isTrue();
            assertThat(field("depth").isOverridden(draft, pipe("P1"))).isFalse();
        });
        field("depth").set(draft, List.of(pipe("P1")), "2");

        assertThat(select("material = PVC")).isEqualTo("P2");
        assertThat(select(renewed(), "material = PVC and depth = 2")).isEqualTo("P1");
        assertThat(select(renewed(), "material is blank")).isEqualTo("P2 P3");
    }

    @Test
    void aRenamedAttributeIsFollowedByScenariosSetsAndLegends() {
        inScenario(() -> field("material").set(draft, List.of(pipe("P3")), "CI"));
        edit(() -> SelectionSets.addQuery(draft.catalogue(), "Iron", "Material = CI"));
        edit(() -> Settings.set(network, "LEGEND_FLOW;WHERE", "material = PVC"));

        redefine("material", wanted -> wanted.setName("pipe material"));

        assertThat(select("Iron")).isEqualTo("P1");
        assertThat(select(renewed(), "Iron")).isEqualTo("P1 P3");
        assertThat(Settings.get(network, "LEGEND_FLOW;WHERE")).contains("[pipe material] = PVC");
        draft.history().undo();
        assertThat(select(renewed(), "material = CI and set(Iron)")).isEqualTo("P1 P3");
    }

    @Test
    void aRenamedSetIsFollowedByOtherSetsAndLegends() {
        edit(() -> SelectionSets.addQuery(draft.catalogue(), "Iron", "material = CI"));
        edit(() -> SelectionSets.addQuery(draft.catalogue(), "Others", "not set(iron)"));
        edit(() -> Settings.set(network, "LEGEND_FLOW;WHERE", "Iron"));

        edit(() -> SelectionSets.rename(
                draft.catalogue(), network.getSelectionSets().getFirst(), "Old \"CI\""));

        assertThat(select("Others")).isEqualTo("P2 P3");
        assertThat(select(Settings.get(network, "LEGEND_FLOW;WHERE").orElseThrow()))
                .isEqualTo("P1");
    }

    @Test
    void aRedefinitionThatWouldLoseAValueOfAnyScenarioIsRefused() {
        field("material").set(draft, List.of(pipe("P2")), "CI");
        inScenario(() -> field("material").set(draft, List.of(pipe("P3")), "PVC"));

        assertThatThrownBy(
                        () -> redefine("material", wanted -> wanted.getChoices().remove("PVC")))
                .hasMessageContaining("PVC");
        assertThatThrownBy(
                        () -> redefine("material", wanted -> wanted.getKinds().remove("pipe")))
                .hasMessageContaining("would lose");
        assertThatThrownBy(() -> redefine("zone", wanted -> wanted.setType(AttributeType.NUMBER)))
                .hasMessageContaining("North");
        assertThat(select(renewed(), "material = PVC")).isEqualTo("P3");
    }

    @Test
    void aDeletedAttributeLeavesNoValueAndItsSetsAreNamedByTheChecks() {
        inScenario(() -> field("depth").set(draft, List.of(pipe("P3")), "4"));
        edit(() -> SelectionSets.addQuery(draft.catalogue(), "Deep", "depth > 1"));

        edit(() -> Attributes.remove(network, Attributes.named(network, "depth").orElseThrow()));

        assertThat(Drafts.text(draft)).doesNotContain("depth");
        assertThat(Scenarios.changes(network, "Renewed")).isEmpty();
        assertThat(Validation.review(network)).singleElement().asString().contains("Deep", "depth");
    }

    @Test
    void bothPartsOfASplitPipeKeepItsValuesAndItsSetsInEveryScenario() {
        inScenario(() -> field("depth").set(draft, List.of(pipe("P1")), "4"));
        edit(() -> SelectionSets.addList(network, "Trunk", List.of(pipe("P1"))));

        PipeSplit.halve(draft, pipe("P1"));

        assertThat(select("material = CI and depth = 1.5")).isEqualTo("P1 P4");
        assertThat(select(renewed(), "material = CI and depth = 4")).isEqualTo("P1 P4");
        assertThat(select("Trunk")).isEqualTo("P1 P4");
    }

    @Test
    void aMergedNodeKeepsItsOwnValuesAndTakesOverTheOthers() {
        edit(() -> SelectionSets.addList(network, "Metered", List.of(node("B"))));

        new NodeMerge(draft, List.of(node("A"), node("B"))).apply();

        assertThat(select("zone = North and meter = M7")).isEqualTo("A");
        assertThat(select("Metered")).isEqualTo("A");
    }

    @Test
    void aConvertedElementKeepsItsSetsAndTheValuesThatItsNewKindHas() {
        edit(() -> SelectionSets.addList(network, "Trunk", List.of(pipe("P1"))));

        KindConversion.convert(draft, List.of(pipe("P1")), Literals.VALVE);

        assertThat(select("type = valve and material = CI and set(Trunk)")).isEqualTo("P1");
        assertThat(select("depth > 0")).isEmpty();
    }

    @Test
    void aListFollowsRenamesAndForgetsWhatIsDeletedUnlessOnlyAScenarioDeletesIt() {
        edit(() -> SelectionSets.addList(network, "End", List.of(node("C"), pipe("P2"), pipe("P3"))));
        inScenario(() -> new Deletion(draft, List.of(pipe("P2"))).apply());
        Drafts.set(draft, node("C"), "id", "Last");
        new Deletion(draft, List.of(pipe("P3"))).apply();
        Drafts.set(draft, pipe("P1"), "id", "P3");

        assertThat(select("End")).isEqualTo("Last P2");
        assertThat(select(renewed(), "End")).isEqualTo("Last");
        IntStream.range(0, 3).forEach(step -> draft.history().undo());
        assertThat(select("End")).isEqualTo("C P2 P3");
    }

    @Test
    void aCopyTakesItsAttributesThroughTheClipboardToAModelInOtherUnits() {
        Draft other = Drafts.of("[OPTIONS] / Units GPM / ;@attribute Material type=choice for=pipe choices=Steel");
        Units units = Units.of(other.network());

        ModelFragment.read(ModelFragment.of(network, List.of(pipe("P1"))).text(), units)
                .prepare(units)
                .insert(other, UnaryOperator.identity());

        assertThat(select(other.network(), "material = CI and depth = 1.5 m")).isEqualTo("P1");
        assertThat(other.network().getAttributeDefinitions())
                .map(AttributeDefinition::getName)
                .containsExactly("Material", "depth", "zone");
    }

    @Test
    void pastedPropertiesIncludeTheAttributes() {
        ModelFragment.of(network, List.of(pipe("P1")))
                .prepare(Units.of(network))
                .applyProperties(draft, List.of(pipe("P3")));

        assertThat(select("material = CI and depth = 1.5")).isEqualTo("P1 P3");
    }

    @Test
    void aPastedNumberInAnotherUnitIsConverted() {
        Draft other = Drafts.of("[OPTIONS] / Units LPS / ;@attribute depth type=number for=pipe unit=cm");

        ModelFragment.of(network, List.of(pipe("P1")))
                .prepare(Units.of(network))
                .insert(other, UnaryOperator.identity());

        assertThat(select(other.network(), "depth = 150")).isEqualTo("P1");
    }

    @Test
    void anAttributeKeepsItsOwnUnitWhenTheModelsChange() {
        edit(() -> UnitConversion.apply(network, FlowUnits.GPM));

        assertThat(field("depth").value(draft, pipe("P1"))).isEqualTo(1.5);
        assertThat(field("depth").unit(draft, pipe("P1"))).isEqualTo("m");
    }
}
