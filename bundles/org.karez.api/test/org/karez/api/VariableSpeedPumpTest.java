package org.karez.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.karez.io.Project;
import org.karez.io.inp.PartText;
import org.karez.model.Network;
import org.karez.model.problem.Problem;
import org.karez.model.scenario.ChangeDescription;
import org.karez.simulation.Batch;
import org.karez.simulation.Simulation;
import org.karez.simulation.Variant;
import org.karez.simulation.Variation;

/** Expected speeds come from the affinity laws: at speed s the pumps give 80 s^2 - 0.008 q^2 metres at q L/s. */
class VariableSpeedPumpTest {
    private static final String STATION = """
            [JUNCTIONS]
            Out 0 0
            Town 10 40 Day
            [RESERVOIRS]
            Well 0
            [PIPES]
            Main Out Town 1000 250 100
            [PUMPS]
            A Well Out HEAD C
            [CURVES]
            C 0 80
            C 50 60
            C 100 0
            [PATTERNS]
            Day 0.5 1 1.5 0.25
            Night 1 1 0.5 0.5
            [TIMES]
            Duration 3
            [OPTIONS]
            Units LPS
            """;
    private static final double[] DEMANDS = {20, 40, 60, 10};
    private static final String SECOND_PUMP = "[PUMPS]\nB Well Out HEAD C\n";
    private static final String TANK = "[TANKS]\nT 30 5 0 10 12 0\n[PIPES]\nRiser Town T 500 150 100\n";
    private static final String HOLD_TOWN = "node=node:Town pressure=30";

    @TempDir
    Path folder;

    private static String drive(String pump, String properties) {
        return ";@component link:" + pump + " org.karez.variable-speed " + properties + "\n";
    }

    private Model open(String more) throws IOException {
        return Model.open(Files.writeString(folder.resolve("a.inp"), STATION + more));
    }

    /** The lift that gives the town a pressure, by Hazen-Williams. */
    private static double lift(double pressure, double demand) {
        return 10 + pressure + 10.667 * 1000 * Math.pow(demand / 1000 / 100, 1.852) / Math.pow(0.25, 4.871);
    }

    private static double speed(double lift, double flow) {
        return Math.sqrt((lift + 0.008 * flow * flow) / 80);
    }

    private static double[] speeds(int pumps) {
        return DoubleStream.of(DEMANDS)
                .map(demand -> speed(lift(30, demand), demand / pumps))
                .toArray();
    }

    private static void assertSeries(double[] actual, double tolerance, double... expected) {
        assertThat(actual).containsExactly(expected, within(tolerance));
    }

    @Test
    void itHoldsThePressureOfARemoteNode() throws IOException {
        Model model = open(drive("A", HOLD_TOWN));
        try (Results results = model.run()) {
            assertThat(results.problems()).isEmpty();
            assertSeries(results.series("org.karez.variable-speed.speed", model.pump("A")), 1e-4, speeds(1));
            assertSeries(results.series(NodeVariable.PRESSURE, "Town"), 0.0011, 30, 30, 30, 30);
        }
    }

    @Test
    void theTargetFollowsItsPatternAtThePumpsOutlet() throws IOException {
        try (Results results =
                open(drive("A", "pressure=50 pattern=pattern:Night")).run()) {
            assertSeries(results.series(NodeVariable.PRESSURE, "Out"), 0.0011, 50, 50, 25, 25);
        }
    }

    @Test
    void parallelPumpsWithOneTargetShareOneSpeed() throws IOException {
        Model model = open(SECOND_PUMP + drive("A", HOLD_TOWN) + drive("B", HOLD_TOWN));
        try (Results results = model.run()) {
            assertThat(results.problems()).isEmpty();
            assertSeries(results.series(model.pump("A"), "speed"), 1e-4, speeds(2));
            assertSeries(results.series(model.pump("B"), "speed"), 1e-4, speeds(2));
        }
    }

    @Test
    void aPumpThatAControlHasStoppedStaysOff() throws IOException {
        Model model = open(SECOND_PUMP + drive("A", HOLD_TOWN) + drive("B", HOLD_TOWN)
                + "[CONTROLS]\nLINK A CLOSED AT TIME 1\nLINK A OPEN AT TIME 3\n");
        try (Results results = model.run()) {
            assertThat(results.problems()).isEmpty();
            assertSeries(results.series(model.pump("A"), "speed"), 1e-4, speeds(2)[0], 0, 0, speeds(2)[3]);
            assertSeries(results.series(NodeVariable.PRESSURE, "Town"), 0.0011, 30, 30, 30, 30);
        }
    }

    /** The first trial is at full speed, which gives the town 65 m. */
    @Test
    void pressureControlsSeeOnlyTheFinalSpeedAndDoNotResetIt() throws IOException {
        Model model = open(drive("A", HOLD_TOWN)
                + "[CONTROLS]\nLINK A CLOSED IF NODE Town ABOVE 50\nLINK A OPEN IF NODE Town BELOW 40\n"
                + "[RULES]\nRULE 1\nIF SYSTEM TIME > 0\nTHEN PUMP A SETTING IS 0.9\n");
        try (Results results = model.run()) {
            assertThat(results.problems()).isEmpty();
            assertSeries(results.series(model.pump("A"), "speed"), 1e-4, speeds(1));
        }
    }

    @Test
    void aStandbyPumpStartsWhenTheDutyPumpCannotHoldThePressure() throws IOException {
        Model model = open(SECOND_PUMP + drive("A", HOLD_TOWN + " max-speed=0.9") + drive("B", HOLD_TOWN)
                + "[STATUS]\nB CLOSED\n[CONTROLS]\nLINK B OPEN IF NODE Town BELOW 28\n");
        try (Results results = model.run()) {
            assertThat(results.problems()).isEmpty();
            assertSeries(results.series(model.pump("B"), "speed"), 1e-4, 0, 0, speeds(2)[2], speeds(2)[3]);
        }
    }

    @Test
    void controlsThatHuntAreReported() throws IOException {
        String controls = "[CONTROLS]\nLINK A CLOSED IF NODE Town ABOVE 29\nLINK A OPEN IF NODE Town BELOW 28\n";
        try (Results results = open(TANK + drive("A", HOLD_TOWN) + controls).run()) {
            assertThat(results.problems()).anyMatch(problem -> problem.cause().contains("did not converge"));
        }
    }

    @Test
    void aTargetBeyondASpeedLimitIsReported() throws IOException {
        Model model = open(drive("A", HOLD_TOWN + " min-speed=0.73 max-speed=0.9"));
        try (Results results = model.run()) {
            assertSeries(results.series(model.pump("A"), "speed"), 1e-4, speeds(1)[0], speeds(1)[1], 0.9, 0.73);
            assertSeries(results.series(model.pump("A"), "hours-off-target"), 1e-9, 0, 0, 0, 1);
            assertThat(results.problems())
                    .map(Problem::cause)
                    .satisfiesExactly(
                            cause -> assertThat(cause).contains("2:00", "even at its maximum speed"),
                            cause -> assertThat(cause).contains("3:00", "even at its minimum speed"));
        }
    }

    @ParameterizedTest
    @CsvSource({"node=node:Well, maximum", "pressure=1e6, maximum", "holds=flow flow=1, minimum"})
    void anImpossibleTargetIsReportedAtEveryStep(String properties, String limit) throws IOException {
        try (Results results = open(drive("A", properties)).run()) {
            assertThat(results.problems().getFirst().cause()).contains("at 4 ", limit + " speed");
        }
    }

    @ParameterizedTest
    @CsvSource({"min-speed=1.1, above its maximum", "holds=flow, target flow is blank"})
    void contradictoryPropertiesPreventARun(String properties, String message) throws IOException {
        assertThatThrownBy(open(drive("A", properties))::run).hasMessageContaining(message);
    }

    @Test
    void itHoldsItsOwnFlowOrThatOfAStation() throws IOException {
        try (Results results = open(TANK + drive("A", "holds=flow flow=35")).run()) {
            assertSeries(results.series(LinkVariable.FLOW, "A"), 0.004, 35, 35, 35, 35);
        }
        String total = "holds=flow flow=50 link=link:Main";
        try (Results results =
                open(TANK + SECOND_PUMP + drive("A", total) + drive("B", total)).run()) {
            assertSeries(results.series(LinkVariable.FLOW, "B"), 0.004, 25, 25, 25, 25);
        }
    }

    @Test
    void aBoosterHoldsItsSuctionPressure() throws IOException {
        String booster = "[RESERVOIRS]\nHill 70\n[PUMPS]\nB Town Hill HEAD C\n";
        try (Results results =
                open(booster + drive("B", "holds=suction pressure=25")).run()) {
            assertThat(results.problems()).isEmpty();
            assertSeries(results.series(NodeVariable.PRESSURE, "Town"), 0.0011, 25, 25, 25, 25);
        }
    }

    /** A short pipe between the two control nodes makes each pump undo most of what the other does. */
    @Test
    void stationsThatAffectEachOtherBothHoldTheirTargets() throws IOException {
        String other = "[JUNCTIONS]\nEast 10 20\n[PIPES]\nTie East Town 100 200 100\n[PUMPS]\nB Well East HEAD C\n";
        try (Results results = open(other + drive("A", HOLD_TOWN) + drive("B", "pressure=30.02"))
                .run()) {
            assertThat(results.problems()).isEmpty();
            assertSeries(results.series(NodeVariable.PRESSURE, "Town"), 0.0011, 30, 30, 30, 30);
            assertSeries(results.series(NodeVariable.PRESSURE, "East"), 0.0011, 30.02, 30.02, 30.02, 30.02);
        }
    }

    @Test
    void aPumpWithALowerTargetHelpsOnlyWhenTheOtherIsAtItsMaximum() throws IOException {
        Model model = open(
                SECOND_PUMP + drive("A", HOLD_TOWN + " max-speed=0.9") + drive("B", "node=node:Town pressure=29.9"));
        try (Results results = model.run()) {
            assertSeries(results.series(NodeVariable.PRESSURE, "Town"), 0.0011, 30, 30, 29.9, 30);
            assertSeries(results.series(model.pump("A"), "speed"), 1e-4, speeds(1)[0], speeds(1)[1], 0.9, speeds(1)[3]);
        }
    }

    @Test
    void ordinaryControlsThatSetTheSameSpeedsGiveTheSameResults() throws IOException {
        String network = TANK + SECOND_PUMP + "[TIMES]\nDuration 24\n";
        Model model = open(network + drive("A", HOLD_TOWN) + drive("B", "holds=flow flow=8"));
        StringBuilder controls = new StringBuilder("[CONTROLS]\n");
        try (Run run = model.start()) {
            while (run.step()) {
                for (String pump : List.of("A", "B")) {
                    controls.append(String.format(
                            Locale.ROOT,
                            "LINK %s %.10f AT TIME %.8f\n",
                            pump,
                            run.value(LinkVariable.SETTING, pump),
                            ((double) run.time().toSeconds() + 0.01) / 3600));
                }
            }
            try (Results searched = run.finish();
                    Results replayed = open(network + controls).run()) {
                assertThat(searched.problems())
                        .noneMatch(problem -> problem.cause().contains("no speed"));
                assertThat(searched.pressure("T", Duration.ofHours(24))).isGreaterThan(6);
                for (String node : List.of("Out", "Town", "T")) {
                    assertSeries(
                            replayed.series(NodeVariable.HEAD, node), 0.001, searched.series(NodeVariable.HEAD, node));
                }
                assertSeries(replayed.series(LinkVariable.FLOW, "A"), 0.01, searched.series(LinkVariable.FLOW, "A"));
            }
        }
    }

    @Test
    void eachVariantOfABatchFindsItsOwnSpeeds() throws IOException {
        Model model = open(SECOND_PUMP + drive("A", HOLD_TOWN) + drive("B", HOLD_TOWN));
        Simulation simulation = model.simulation();
        int outlet = simulation.indexOf(model.junction("Out"));
        double[][] lifts = new double[16][DEMANDS.length];
        List<Problem> failures = new ArrayList<>();
        IntFunction<Variation> variations = number -> new Variation() {
            @Override
            public void prepare(Variant variant) {
                variant.scaleDemands(junction -> 0.5 + number / 20.0);
            }

            @Override
            public Next solved(Variant variant) {
                lifts[number][(int) (variant.time() / 3600)] = variant.head(outlet);
                return Next.LATER;
            }

            @Override
            public void failed(Problem problem) {
                failures.add(problem);
            }
        };

        new Batch(simulation, 1, Batch.Vectors.ALWAYS).run(lifts.length, variations, () -> false, ended -> {});

        assertThat(failures).isEmpty();
        for (int number = 0; number < lifts.length; number++) {
            for (int hour = 0; hour < DEMANDS.length; hour++) {
                assertThat(lifts[number][hour])
                        .isCloseTo(lift(30, DEMANDS[hour] * (0.5 + number / 20.0)), within(0.005));
            }
        }
    }

    /** Whatever the targets, each pump must end on its target or at the speed limit that is nearest to it. */
    @Test
    void threePumpsWithRandomTargetsAlwaysFindTheirSpeeds() throws IOException {
        Random random = new Random(5);
        String third = "[JUNCTIONS]\nEast 10 20\n[PIPES]\nTie East Town 400 200 100\n[PUMPS]\nD Well East HEAD C\n";
        for (int round = 0; round < 100; round++) {
            StringBuilder drives = new StringBuilder();
            for (String pump : List.of("A", "B", "D")) {
                drives.append(drive(
                        pump,
                        random.nextInt(3) == 0
                                ? "holds=flow flow=" + (2 + random.nextInt(40))
                                : "pressure=" + (20 + random.nextInt(20))
                                        + (random.nextBoolean() ? " node=node:Town" : "")));
            }
            try (Results results = open(TANK + SECOND_PUMP + third + drives).run()) {
                assertThat(results.problems())
                        .as(drives.toString())
                        .map(Problem::cause)
                        .noneMatch(cause -> cause.contains("no speed") || cause.contains("converge"));
            }
        }
    }

    @Test
    void savingAnInputFileSaysWhatEpanetWillNotDo() throws IOException {
        assertThat(open(drive("A", HOLD_TOWN)).save(folder.resolve("b.inp")))
                .map(Problem::cause)
                .singleElement()
                .asString()
                .contains("EPANET will ignore", "will not vary the speed");
    }

    @Test
    void aNewDriveIsDescribedInFull() throws IOException {
        Path plain = Files.writeString(folder.resolve("plain.inp"), STATION);
        Path driven = Files.writeString(folder.resolve("driven.inp"), STATION + drive("A", HOLD_TOWN));
        Network before = Project.open(plain).network();
        Network after = Project.open(driven).network();

        assertThat(ChangeDescription.between(before, after, PartText::of))
                .allMatch(change -> change.before().isEmpty())
                .map(ChangeDescription::after)
                .satisfiesExactly(text -> assertThat(text).contains("Variable-speed drive", "Target pressure 30 m"));
    }
}
