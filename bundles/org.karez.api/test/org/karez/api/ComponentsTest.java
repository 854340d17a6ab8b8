package org.karez.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.karez.model.FlowUnits;
import org.karez.model.component.NodeDevice;
import org.karez.model.component.Tangent;
import org.karez.model.component.TestKit;
import org.karez.model.fitting.ComponentType;
import org.karez.model.fitting.Components;
import org.karez.model.units.UnitConversion;

class ComponentsTest {
    /** By Hazen-Williams, its pipe gives J no pressure at {@link #MOST} L/s. */
    private static final String LINE = "[JUNCTIONS]\nJ 0 0\n%s\n[RESERVOIRS]\nR 20\n[PIPES]\nP R J 1000 100 100\n"
            + "[PATTERNS]\nDay 0.5 2 0.2 0.5\n[TIMES]\nDuration 3\n[OPTIONS]\nUnits LPS\n";

    private static final double MOST =
            1000 * Math.pow(20 * Math.pow(100, 1.852) * Math.pow(0.1, 4.871) / (10.667 * 1000), 1 / 1.852);
    private static final String BOOSTER = ";@component node:J org.karez.anpf demand=10 pattern=pattern:Day ";
    private static final String TANK = """
            [JUNCTIONS]
            A 0 0
            B 0 10
            [RESERVOIRS]
            R 30
            [TANKS]
            T 10 1 0 5 8 0
            [PIPES]
            In R A 200 200 120
            Out T B 200 200 120
            [VALVES]
            V A T 100 TCV 5
            ;@component link:V org.karez.float-valve tank=node:T closing-level=4
            [TIMES]
            Duration 24
            [OPTIONS]
            Units LPS
            """;
    private static final Path MIXED = Path.of("../org.karez.toolkit/test/calls/mixed.inp");

    @TempDir
    Path folder;

    private Model open(String text) throws IOException {
        return Model.open(Files.writeString(folder.resolve("a.inp"), text));
    }

    private double[] booster(String properties, String result) throws IOException {
        Model model = open(LINE.formatted(BOOSTER + properties));
        try (Results results = model.run()) {
            assertThat(results.problems()).isEmpty();
            assertThat(DoubleStream.of(results.series(NodeVariable.PRESSURE, "J"))
                            .min()
                            .orElseThrow())
                    .isNotNegative();
            assertThat(results.series(NodeVariable.DEMAND, "J"))
                    .containsExactly(results.series(model.junction("J"), "draw"), within(0.005));
            return results.series(model.junction("J"), result);
        }
    }

    @Test
    void anOnOffBoosterDrawsAllOrNothing() throws IOException {
        assertThat(booster("", "draw")).containsExactly(new double[] {5, 0, 2, 5}, within(1e-9));
        assertThat(booster("", "unserved-volume")).containsExactly(new double[] {0, 0, 72, 72}, within(0.001));
        assertThat(booster("least-pressure=15", "unserved")).containsExactly(new double[] {5, 20, 0, 5}, within(1e-9));
    }

    @Test
    void aThrottlingBoosterDrawsWhatTheMainCanGive() throws IOException {
        assertThat(booster("rule=throttle band=0.01", "draw"))
                .containsExactly(new double[] {5, MOST, 2, 5}, within(0.01));
    }

    /** It lasts 1500 of the 3600 seconds without supply, and is then refilled at 1 L/s. */
    @Test
    void aBufferServesUntilItIsEmpty() throws IOException {
        assertThat(booster("buffer=30", "unserved-volume")).containsExactly(new double[] {0, 0, 42, 42}, within(0.001));
        assertThat(booster("buffer=30", "stored")).containsExactly(new double[] {30, 30, 0, 3.6}, within(0.001));
    }

    @ParameterizedTest
    @ValueSource(strings = {"on-off", "throttle"})
    void manyBoostersAlwaysBalanceAndNeverDrawBelowTheirLimit(String rule) throws IOException {
        Random random = new Random(3);
        for (int round = 0; round < 60; round++) {
            StringBuilder text = new StringBuilder(Files.readString(MIXED));
            Map<String, Integer> limits = new TreeMap<>();
            for (String node : List.of("B", "C", "D", "E", "F", "G", "H")) {
                if (random.nextBoolean()) {
                    limits.put(node, random.nextInt(30));
                    text.append(";@component node:%s org.karez.anpf rule=%s demand=%d least-pressure=%d\n"
                            .formatted(node, rule, random.nextInt(60), limits.get(node)));
                }
            }
            Model model = open(text.toString());
            try (Results results = model.run()) {
                assertThat(results.problems())
                        .as(limits + " in round " + round)
                        .noneMatch(problem -> problem.code() == 1 || problem.isError());
                limits.forEach((node, limit) -> {
                    double[] draws = results.series(model.junction(node), "draw");
                    for (int i = 0; i < draws.length; i++) {
                        assertThat(draws[i] == 0 || results.series(NodeVariable.PRESSURE, node)[i] > limit - 1e-3)
                                .isTrue();
                    }
                });
            }
        }
    }

    /** At rest the valve passes the demand, so K / s^2 velocity heads make up the fall to the tank. */
    @Test
    void aFloatValveSettlesWhereItsOpeningPassesTheDemand() throws IOException {
        Model model = open(TANK);
        try (Results results = model.run()) {
            Duration end = Duration.ofHours(24);
            double opening = (4 - results.pressure("T", end)) / 0.5;
            assertThat(results.flow("V", end)).isCloseTo(10, within(0.001));
            double velocity = results.flow("V", end) / 1000 / (Math.PI / 400);

            assertThat(results.flow("V", end)).isCloseTo(10, within(4.0));
            assertThat(results.value(LinkVariable.HEAD_LOSS, "V", end))
                    .isCloseTo(5 * velocity * velocity / (2 * 9.80665 * opening * opening), withinPercentage(0.1));
            assertThat(DoubleStream.of(results.series(NodeVariable.PRESSURE, "T"))
                            .max()
                            .orElseThrow())
                    .isBetween(3.5, 4.0);
            assertThat(results.series(model.valve("V"), "opening")[0]).isEqualTo(100);
        }
        model.junction("B").getDemands().clear();
        try (Results results = model.run()) {
            assertThat(results.pressure("T", Duration.ofHours(24))).isCloseTo(4, within(0.051));
            assertThat(results.isOpen("V", Duration.ofHours(24))).isFalse();
        }
    }

    @Test
    void aControllerSeesEachSolutionAndSteersIt() throws IOException {
        try (Results results = open(Files.readString(MIXED)
                                .replace("General F H 80 GPV Loss", "")
                                .replace("LINK P9 OPEN AT CLOCKTIME 9 AM", "")
                        + ";@component link:Reduce test.remote at=node:F target=22\n")
                .run()) {
            assertThat(DoubleStream.of(results.series(NodeVariable.PRESSURE, "F")))
                    .allSatisfy(pressure -> assertThat(pressure).isCloseTo(22, within(0.1)));
        }
    }

    @Test
    void aFirstOrderLawGivesWhatTheBuiltInOneDoes() throws IOException {
        String usual = Files.readString(MIXED).replace("Wall P2 -0.1", "");
        try (Results own = open(usual
                                + ";@component link:P4 test.decay rate=-3\n;@component node:T test.decay rate=-2\n")
                        .run();
                Results expected =
                        open(usual + "[REACTIONS]\nBulk P4 -3\nTank T -2\n").run()) {
            for (String node : List.of("D", "T")) {
                assertThat(own.series(NodeVariable.QUALITY, node))
                        .containsExactly(expected.series(NodeVariable.QUALITY, node), within(1e-6));
            }
        }
        try (Results failed =
                open(usual + ";@component link:P4 test.decay rate=1\n").run()) {
            assertThat(failed.problems().getLast().cause()).contains("\"Decay\"", "P4", "NaN");
        }
    }

    @ParameterizedTest
    @CsvSource({"throw,Broken spring,2", "nan,NaN,2", "null,null,2", "step,NaN,3"})
    void aComponentThatFailsStopsTheRunWithItsName(String how, String words, int periods) throws IOException {
        try (Results results = open(LINE.formatted(";@component node:J test.faulty how=" + how))
                .run()) {
            assertThat(results.failed()).isTrue();
            assertThat(results.times()).hasSize(periods);
            assertThat(results.problems().getLast().cause()).contains("\"Faulty\"", "Junction \"J\"", words);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            node:J org.karez.anpf demand=-1 | at least 0
            node:J org.karez.anpf demand=1,000 | decimal point
            node:J org.karez.anpf rule=maybe | on-off, throttle
            node:J org.karez.anpf size=3 | no property "size"
            node:J org.karez.anpf pattern=node:R | a pattern
            node:J org.karez.anpf buffer=5 refill=0 | never be refilled
            node:J org.karez.anpf demand | cannot be read at "demand"
            node:Z org.karez.anpf | cannot be read at "node:Z"
            link:P org.karez.anpf | Junction
            node:J com.example.pump a=1 | "com.example.pump", whose plug-in is not installed
            """)
    void aWrongComponentIsRefusedOnItsLine(String line, String words) {
        assertThatThrownBy(() -> open(LINE.formatted(";@component " + line)).run())
                .isInstanceOf(ModelException.class)
                .hasMessageContainingAll("a.inp:3:", words);
    }

    @Test
    void aMissingPluginsDataSurvivesEditsAndBothFormats() throws IOException {
        String line = ";@component link:V com.example.x \"note=a; b\" tank=node:T size=1.50";
        String text = TANK.replaceFirst(";@component.*", line);
        Model model = open(text);

        model.save(folder.resolve("b.karez"));
        Model project = Model.open(folder.resolve("b.karez"));
        project.tank("T").setId("Tower");
        project.save(folder.resolve("b.inp"));

        assertThat(folder.resolve("b.inp")).hasContent(text.replaceAll("\\bT\\b", "Tower"));
        assertThatThrownBy(() -> UnitConversion.apply(project.network(), FlowUnits.GPM))
                .hasMessageContaining("com.example.x");
        assertThat(project.pipe("In").getLength()).isEqualTo(200);
    }

    @Test
    void aNewComponentIsWrittenUnderItsElementAndGoesWithIt() throws IOException {
        Model model = open(TANK);
        Components.set(
                Components.fit(
                        ComponentType.all().stream()
                                .filter(type -> type.id().endsWith("anpf"))
                                .findFirst()
                                .orElseThrow(),
                        model.junction("A")),
                "demand",
                "2");
        model.valve("V").getComponents().clear();

        model.save(folder.resolve("b.inp"));

        assertThat(folder.resolve("b.inp"))
                .hasContent(TANK.replaceFirst(";@component.*\n", "")
                        .replace("A 0 0\n", "A 0 0\n;@component node:A org.karez.anpf demand=2\n"));
    }

    @Test
    void otherUnitsGiveTheSameFlows() throws IOException {
        Model model =
                open(TANK + ";@component node:B org.karez.anpf demand=30 rule=throttle least-pressure=11 buffer=20\n");
        Model customary = model.copy();
        UnitConversion.apply(customary.network(), FlowUnits.CFS);
        customary.network().setOrigin(null);
        customary.save(folder.resolve("b.inp"));

        try (Results metric = model.run();
                Results other = Model.open(folder.resolve("b.inp")).run()) {
            assertThat(DoubleStream.of(other.series(LinkVariable.FLOW, "Out"))
                            .map(flow -> flow * 28.317)
                            .toArray())
                    .containsExactly(metric.series(LinkVariable.FLOW, "Out"), within(0.05));
            metric.writeReport("components", Map.of(), folder.resolve("a.txt"));
        }
        assertThat(folder.resolve("a.txt")).content().contains("Float valve", "Cumulative unmet volume", "Throttle");
    }

    @Test
    void theTestKitPassesTrueGradientsAndNamesFalseOnes() {
        NodeDevice booster = (NodeDevice) ComponentType.all().stream()
                .filter(type -> type.id().endsWith("anpf"))
                .findFirst()
                .orElseThrow()
                .create();
        booster.start(new TestKit()
                .with("rule", "throttle")
                .with("least-pressure", 1)
                .with("band", 2)
                .with("buffer", 0)
                .with("demand", 0.01));
        booster.begin();

        TestKit.checkGradient(booster::outflow, -1, 5);
        TestKit.checkGradient(x -> new Tangent(Math.max(x, 0), x > 0 ? 1 : 0), -1, 1);
        assertThatThrownBy(() -> TestKit.checkGradient(x -> new Tangent(x * x, x), 0, 1))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("At 0.005");
        assertThatThrownBy(() -> TestKit.checkGradient(x -> new Tangent(-x, -1), 0, 1))
                .isInstanceOf(AssertionError.class);
        assertThatThrownBy(() -> TestKit.checkGradient(x -> new Tangent(Double.NaN, 1), 0, 1))
                .isInstanceOf(AssertionError.class);
        assertThat(ComponentType.problems())
                .singleElement()
                .asString()
                .contains("test.misdeclared", "behaviour=\"magic\"");
    }
}
