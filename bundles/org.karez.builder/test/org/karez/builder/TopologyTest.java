package org.karez.builder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.karez.builder.Layers.doubts;
import static org.karez.builder.Layers.linkIds;
import static org.karez.builder.Layers.logOf;
import static org.karez.builder.Layers.node;
import static org.karez.builder.Layers.pipe;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.karez.builder.log.BuildLog;
import org.karez.builder.log.BuildStep;
import org.karez.builder.recipe.LayerRole;
import org.karez.builder.recipe.LayerStore;
import org.karez.builder.repair.Doubt;
import org.karez.builder.repair.DoubtFinder;
import org.karez.builder.repair.DoubtKind;
import org.karez.builder.repair.Repairs;
import org.karez.model.FlowUnits;
import org.karez.model.Junction;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.PipeStatus;
import org.karez.model.Pump;
import org.karez.model.Tank;
import org.karez.model.check.Validation;
import org.karez.model.geometry.Point;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.model.scenario.Scenarios;
import org.karez.model.topology.IsolationValves;
import org.karez.model.units.UnitConversion;

/** The expected values follow from the drawn geometry. */
class TopologyTest {
    private static final String MAIN = "main,200|0 0,100 0";

    private Layers layers;

    @BeforeEach
    void begin(@TempDir Path folder) {
        layers = new Layers(folder).with(LayerRole.RESERVOIRS, "id,head", "R,50|0 0");
    }

    @ParameterizedTest
    @CsvSource({"0, TEES", "0.4, UNDERSHOOTS", "-0.4, OVERSHOOTS"})
    void aBranchThatEndsAtAMainSplitsIt(double gap, BuildStep step) {
        Network built = layers.pipes(MAIN, "branch,100|30 " + gap + ",30 50").build();

        assertThat(pipe(built, "main").getLength()).isEqualTo(30);
        assertThat(pipe(built, "main_2").getLength()).isEqualTo(70);
        assertThat(pipe(built, "branch").getFrom())
                .isEqualTo(pipe(built, "main").getTo());
        assertThat(pipe(built, "branch").getLength()).isCloseTo(50, within(1e-4));
        assertThat(logOf(built).count(step)).isOne();
    }

    @Test
    void linesThatCrossStayApartUnlessTheyShareAVertex() {
        Network built = layers.pipes("main,200|0 0,60 0,100 0", "over,100|30 -20,30 20", "cross,100|60 -20,60 0,60 20")
                .build();

        assertThat(linkIds(built)).containsExactlyInAnyOrder("main", "main_2", "over", "cross", "cross_2");
        assertThat(DoubtFinder.in(built))
                .filteredOn(doubt -> doubt.kind() == DoubtKind.CROSSING)
                .extracting(Doubt::place)
                .containsExactly(new Point(30, 0));
    }

    @Test
    void duplicatesAndZeroLengthsAreDroppedButAMainOfAnotherSizeIsOnlyDoubted() {
        Network built = layers.pipes(MAIN, "twice,200|100 0,0 0", "dot,200|50 0,50 0", "other,150|0 0,100 0")
                .build();

        assertThat(linkIds(built)).containsExactly("main", "other");
        assertThat(logOf(built).names(BuildStep.DUPLICATES)).containsExactly("twice (main)");
        assertThat(logOf(built).names(BuildStep.ZERO_LENGTHS)).containsExactly("pipes dot");
        assertThat(doubts(built, DoubtKind.OVERLAP)).hasSize(1);
    }

    @Test
    void mainsThatRunSideBySideAreNotJoinedWhereOneIsInTwoPieces() {
        Network built = layers.pipes(MAIN, "a,100|20 30,20 0.3,50 0.3", "b,100|50 0.3,80 0.3,80 30")
                .build();

        assertThat(linkIds(built)).containsExactly("main", "a", "b");
    }

    @Test
    void aRingBecomesTwoPipesAndAPipeShorterThanTheToleranceStays() {
        Network built = layers.pipes(MAIN, "short,200|100 0,100.2 0", "ring,100|100.2 0,150 0,150 50,100.2 0")
                .build();

        assertThat(linkIds(built)).containsExactlyInAnyOrder("main", "short", "ring", "ring_2");
        assertThat(DoubtFinder.suppliedShare(built)).isOne();
    }

    @Test
    void anEndBetweenTwoSurveyedNodesTakesTheNearerAndNamesTheOther() {
        layers.with(LayerRole.JUNCTIONS, "id,elevation", "A,1|100 0", "B,1|100 0.6")
                .pipes(MAIN, "north,100|100 0.6,100 50", "east,100|100.1 0.2,160 0");
        Network built = layers.build();

        assertThat(pipe(built, "east").getFrom().getId()).isEqualTo("A");
        assertThat(DoubtFinder.in(built))
                .filteredOn(doubt -> doubt.kind() == DoubtKind.OTHER_NODE)
                .extracting(doubt -> doubt.other().getId())
                .containsExactly("B");
        Repairs.fixAll(built, DoubtKind.OTHER_NODE, new BuildLog());
        assertThat(pipe(built, "east").getFrom().getId()).isEqualTo("B");
        assertThat(doubts(built, DoubtKind.OTHER_NODE)).isEmpty();
    }

    @Test
    void pointsGoIntoThePipesThatTheyLieOn() {
        Network built = layers.pipes("main,200|400 0,0 0")
                .with(LayerRole.PUMPS, "id,flow,head", "boost,10,40|50 0.1")
                .with(LayerRole.TANKS, "id,elevation,max_level,init_level,volume", "T,70,4,2,400|200 0")
                .with(LayerRole.HYDRANTS, "id", "H1|300 6", "H2|300 90")
                .with(
                        LayerRole.VALVES,
                        "id,type,status",
                        "V1,Sluice,Closed|350 0",
                        "V2,Air valve,|120 0",
                        "V3,Gate,|10 9")
                .build();

        Pump pump = Networks.only(Pump.class, built.getLinks()).getFirst();
        assertThat(pump.getFrom().getPosition().x())
                .as("it draws from the reservoir's side")
                .isLessThan(pump.getTo().getPosition().x());
        assertThat(pump.getHeadCurve().getPoints()).containsExactly(new Point(10, 40));
        assertThat(((Tank) node(built, "T")).getDiameter()).isCloseTo(Math.sqrt(400 / Math.PI), within(0.01));
        assertThat(Networks.only(Junction.class, built.getNodes()))
                .filteredOn(Junction::isHydrant)
                .extracting(Node::getPosition)
                .containsExactly(new Point(300, 0));
        assertThat(IsolationValves.in(built))
                .extracting(valve -> IsolationValves.pipeOf(valve).getStatus())
                .containsExactly(PipeStatus.CLOSED);
        assertThat(logOf(built).names(BuildStep.NOT_ON_A_PIPE)).containsExactlyInAnyOrder("hydrants H2", "valves V3");
        assertThat(logOf(built).names(BuildStep.VALVES_NOT_MODELLED)).containsExactly("valves V2");
    }

    @Test
    void aPumpWithNoDutyKeepsTheModelFromRunning() {
        Network built =
                layers.pipes(MAIN).with(LayerRole.PUMPS, "id", "boost|50 0").build();

        assertThat(Validation.check(built)).anyMatch(Problem::isError);
        assertThat(new BuildReport(built, Optional.empty()).headline().toString())
                .contains("cannot run yet", "boost");
    }

    @Test
    void partsWithNoSourceAreConnectedOneAfterAnotherOrDeleted() {
        layers.pipes(MAIN, "near,100|50 30,50 200", "next,100|50 240,50 300", "far,100|900 0,990 0");
        assertThat(doubts(layers.build(), DoubtKind.NEAR_ISLAND, DoubtKind.ISLAND))
                .containsExactly(DoubtKind.NEAR_ISLAND, DoubtKind.ISLAND);

        layers.recipe.fixes.addAll(List.of(DoubtKind.ISLAND, DoubtKind.NEAR_ISLAND));
        Network built = layers.build();
        assertThat(linkIds(built)).contains("near", "next").doesNotContain("far");
        assertThat(Networks.only(Pipe.class, built.getLinks()))
                .filteredOn(each -> Doubt.CONNECTION_TAG.equals(each.getTag()))
                .extracting(Pipe::getLength)
                .containsExactly(30.0, 40.0);
        assertThat(DoubtFinder.suppliedShare(built)).isOne();
    }

    @Test
    void aQuickFixThatSplitsAPipeKeepsAScenariosDiameterInBothParts() {
        Network built = layers.pipes(MAIN, "near,100|50 3,50 200").build();
        Scenarios.add(built, "Wider", null);
        Scenarios.enter(built, "Wider");
        pipe(built, "main").setDiameter(400);
        Scenarios.enter(built, null);

        Validation.inspect(Networks.copy(built), (problem, fix) -> {
            if (problem.cause().contains("has no path to a source")) {
                fix.change().accept(built);
            }
        });

        assertThat(DoubtFinder.suppliedShare(built)).isOne();
        Network wider = Scenarios.resolve(built, "Wider");
        assertThat(List.of(pipe(wider, "main"), pipe(wider, "main_2")))
                .extracting(Pipe::getDiameter)
                .containsOnly(400.0);
        assertThat(pipe(built, "main_2").getDiameter()).isEqualTo(200);
    }

    @Test
    void aDoubtAboutAnAssumedValueEndsWhenTheValueIsEnteredAndNotWhenTheUnitsChange() {
        Network built = layers.pipes(MAIN, "unsized,|100 0,200 0").build();
        UnitConversion.apply(built, FlowUnits.GPM);
        assertThat(doubts(built, DoubtKind.DIAMETER)).hasSize(1);

        pipe(built, "unsized").setDiameter(6);
        assertThat(doubts(built, DoubtKind.DIAMETER)).isEmpty();
    }

    @Test
    void aBuildWithNoElevationsAndNoDemandsSaysThatItsPressuresMeanNothing() {
        Network built = layers.pipes(MAIN, "b,100|100 0,200 0").build();

        assertThat(doubts(built, DoubtKind.NO_ELEVATIONS)).hasSize(1);
        assertThat(new BuildReport(built, Optional.empty()).headline().toString())
                .contains("no demand", "Elevations were assumed");
    }

    @Test
    void aLayerFarFromThePipesIsRefused() {
        layers.pipes(MAIN).with(LayerRole.TANKS, "id", "T|500000 5000000");

        assertThatThrownBy(layers::build)
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining("far from the pipes");
    }

    @Test
    void aBuildEndsWhenItIsCancelled() {
        layers.pipes(MAIN);

        assertThatThrownBy(() -> ModelBuilder.build(layers.recipe, new LayerStore(), null, share -> {
                    if (share > 0.4) {
                        throw new CancellationException();
                    }
                }))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void aLooseTankIsOfferedTheMainAndNotTheServicePipeAndNothingNearItIsOfferedForDeletion() {
        Network built = layers.pipes(
                        MAIN, "trunk,150|500 4,600 4", "service,20|500 -2,520 -2", "beyond,100|640 4,700 4")
                .with(LayerRole.TANKS, "id", "T|510 0")
                .build();
        assertThat(doubts(built, DoubtKind.LOOSE_SOURCE, DoubtKind.ISLAND)).containsExactly(DoubtKind.LOOSE_SOURCE);

        Validation.inspect(Networks.copy(built), (problem, fix) -> {
            if (problem.cause().contains("no link, and is 4 m from Pipe \"trunk\" (150 mm)")) {
                fix.change().accept(built);
            }
        });
        assertThat(logOf(built).names(BuildStep.CONNECTING_PIPES))
                .singleElement()
                .asString()
                .endsWith("4.0 m, 150 mm)");
        assertThat(new BuildReport(built, Optional.empty()).headline().toString())
                .contains("not in the data: 1");
    }

    @Test
    void aFeatureInSeveralPartsCountsOnceAsRead() {
        String text = "id,wkt\nA,\"MULTILINESTRING((0 0,50 0),(50 0,100 0),(30 0,30 40))\"\n";
        Network built =
                layers.with(LayerRole.PIPES, "pipes.csv", text.getBytes(UTF_8)).build();

        assertThat(logOf(built).featuresOf(1)).hasValue(1);
        assertThat(logOf(built).count(BuildStep.PARTS_SEPARATED)).isOne();
    }
}
