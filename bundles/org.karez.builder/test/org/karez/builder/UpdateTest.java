package org.karez.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.karez.builder.Layers.linkIds;
import static org.karez.builder.Layers.pipe;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.karez.builder.recipe.LayerRole;
import org.karez.builder.recipe.LayerStore;
import org.karez.builder.repair.DoubtFinder;
import org.karez.builder.update.ModelUpdate;
import org.karez.io.Project;
import org.karez.io.format.Arguments;
import org.karez.io.format.Formats;
import org.karez.model.Demands;
import org.karez.model.FlowUnits;
import org.karez.model.Junction;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.NewElements;
import org.karez.model.Pipe;
import org.karez.model.ZoneKind;
import org.karez.model.check.Validation;
import org.karez.model.geometry.Point;
import org.karez.model.problem.Problem;
import org.karez.model.scenario.Scenarios;
import org.karez.model.topology.PipeCut;
import org.karez.model.topology.Zones;
import org.karez.model.units.UnitConversion;
import org.karez.reports.content.Block;
import org.karez.reports.content.Table;

class UpdateTest {
    private static final String MAIN = "main,200|0 0,100 0";
    private static final String EAST = "east,150|100 0,200 0";
    private static final String SPUR = "spur,100|200 0,200 50";

    private Path project;
    private Layers layers;
    private Network model;

    @BeforeEach
    void build(@TempDir Path folder) {
        project = folder.resolve("town.karez");
        layers = new Layers(folder)
                .pipes(MAIN, EAST, SPUR)
                .with(LayerRole.RESERVOIRS, "id,head", "R,50|0 0")
                .with(LayerRole.CUSTOMERS, "id,demand", "C1,2|190 5")
                .with(LayerRole.ZONES, "name", "Town|-9 -9,300 -9,300 300,-9 300,-9 -9");
        layers.recipe.elevation = 10;
        model = layers.build();
    }

    /** Saves and reopens the model first, as a month goes by. Returns the changes as text. */
    private List<String> update() {
        Formats.toWrite(project).write(model, null, project, Arguments.NONE);
        model = Project.open(project).network();
        List<Block> report = new ModelUpdate(model, ModelUpdate.recipeOf(model, project), new LayerStore(), share -> {})
                .apply(model, project, share -> {});
        assertThat(Validation.check(model)).noneMatch(Problem::isError);
        return Networks.only(Table.class, report).stream()
                .flatMap(table ->
                        IntStream.range(0, table.rowCount()).mapToObj(row -> String.join("|", table.texts(row))))
                .toList();
    }

    @Test
    void theSameDataChangesNothingWhateverItsOrderAndTheModelsUnits() {
        UnitConversion.apply(model, FlowUnits.GPM);
        Network before = Networks.copy(model);
        layers.pipes(SPUR, EAST, MAIN);

        assertThat(update()).isEmpty();
        assertThat(linkIds(model)).isEqualTo(linkIds(before));
        assertThat(Demands.total((Junction) pipe(model, "east").getTo())).isCloseTo(31.70, within(0.01));
    }

    @Test
    void newValuesArriveAndEditsAndRenamesStay() {
        pipe(model, "main").setId("Trunk");
        pipe(model, "Trunk").setRoughness(87);
        pipe(model, "east").setDiameter(180);
        layers.pipes("main,250|0 0,100 0", "east,160|100 0,200 0", SPUR);

        assertThat(update())
                .containsExactly(
                        "Your edit kept|Pipe \"east\"|diameter|150|160|180",
                        "Changed|Pipe \"Trunk\"|diameter|200|250|");
        assertThat(pipe(model, "Trunk").getDiameter()).isEqualTo(250);
        assertThat(pipe(model, "Trunk").getRoughness()).isEqualTo(87);
        assertThat(pipe(model, "east").getDiameter()).isEqualTo(180);
        assertThat(update()).as("a conflict is shown once").isEmpty();
    }

    @Test
    void aNewTeeKeepsTheIdsAndPassesOnTheEditsOfTheMainAndOfItsScenario() {
        pipe(model, "main").setRoughness(87);
        Scenarios.add(model, "Wider", null);
        Scenarios.enter(model, "Wider");
        pipe(model, "main").setDiameter(400);
        Scenarios.enter(model, null);
        String end = pipe(model, "main").getTo().getId();
        layers.pipes("new,100|40 0,40 80", MAIN, EAST, SPUR)
                .with(LayerRole.CUSTOMERS, "id,demand", "C1,2|190 5", "C2,3|45 80");
        update();

        assertThat(pipe(model, "main").getLength()).isEqualTo(40);
        assertThat(pipe(model, "main_2").getTo().getId()).isEqualTo(end);
        assertThat(pipe(model, "main_2").getRoughness()).isEqualTo(87);
        assertThat(pipe(model, "new").getFrom()).isEqualTo(pipe(model, "main").getTo());
        assertThat(Demands.total((Junction) pipe(model, "new").getTo())).isEqualTo(3);
        assertThat(Zones.kept(model, ZoneKind.DISTRICT).getFirst().nodes()).hasSameSizeAs(model.getNodes());
        assertThat(pipe(Scenarios.resolve(model, "Wider"), "main_2").getDiameter())
                .isEqualTo(400);
        assertThat(update()).isEmpty();
    }

    @Test
    void whatTheDataDropsGoesUnlessItWasEdited() {
        layers.pipes(MAIN, EAST);
        Network untouched = Networks.copy(model);
        pipe(model, "spur").setRoughness(90);
        assertThat(update()).contains("Kept, as it is in use|Pipe \"spur\"||||");

        model = untouched;
        assertThat(update()).hasSize(2).allMatch(change -> change.startsWith("Removed"));
        assertThat(linkIds(model)).containsExactly("main", "east");
    }

    @Test
    void aPipeThatTheModellerHasSplitGetsItsNewDiameterInAllPartsAndItsNewTee() {
        Junction middle = (Junction) new NewElements(model).create(Literals.JUNCTION);
        middle.setPosition(new Point(70, 0));
        model.getNodes().add(middle);
        new PipeCut(0, 0.7).apply(pipe(model, "main"), middle, "mine");
        layers.pipes("main,250|0 0,100 0", EAST, SPUR, "new,100|40 0,40 80");

        assertThat(update()).anyMatch(change -> change.contains("split at node"));
        assertThat(linkIds(model)).containsExactlyInAnyOrder("main", "main_2", "mine", "east", "spur", "new");
        assertThat(List.of(pipe(model, "main"), pipe(model, "main_2"), pipe(model, "mine")))
                .extracting(Pipe::getDiameter, Pipe::getLength)
                .containsExactly(tuple(250.0, 40.0), tuple(250.0, 30.0), tuple(250.0, 30.0));
        assertThat(DoubtFinder.suppliedShare(model)).isOne();
        assertThat(update()).isEmpty();
    }

    @Test
    void aBranchThatIsKeptStaysConnectedAndInItsDistrict() {
        layers.pipes(MAIN, EAST, SPUR, "service,50|40 0,40 20");
        update();
        Scenarios.add(model, "Wider", null);
        Scenarios.enter(model, "Wider");
        pipe(model, "service").setDiameter(80);
        Scenarios.enter(model, null);
        layers.pipes(MAIN, EAST, SPUR);
        update();

        assertThat(linkIds(model)).contains("service");
        assertThat(DoubtFinder.suppliedShare(model)).isOne();
        assertThat(DoubtFinder.suppliedShare(Scenarios.resolve(model, "Wider"))).isOne();
        assertThat(Zones.kept(model, ZoneKind.DISTRICT).getFirst().nodes()).hasSameSizeAs(model.getNodes());
    }

    @Test
    void aColumnThatTheNewDataLacksStopsTheUpdate() {
        layers.with(LayerRole.PIPES, "id,bore", MAIN);

        assertThatThrownBy(this::update).hasMessageContaining("no column \"diameter\"");
    }
}
