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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.karez.model.Element;
import org.karez.model.ElementKinds;
import org.karez.model.FlowUnits;
import org.karez.model.Statistic;
import org.karez.model.Tank;
import org.karez.model.units.UnitConversion;
import org.karez.simulation.variables.Readings;

class VariablesTest {
    private static final Path NETWORKS = Path.of("../org.karez.io/test/networks");

    @TempDir
    Path folder;

    private Model model(String text) throws IOException {
        return Model.open(Files.writeString(folder.resolve("model.inp"), text.replace(" / ", "\n")));
    }

    private static Element element(Model model, String id) {
        return ElementKinds.elementsOf(model.network()).stream()
                .filter(each -> each.getId().equals(id))
                .findFirst()
                .orElseThrow();
    }

    /**
     * The values are from the toolkit of EPANET 2.3.5: EN_HEAD less EN_ELEVATION, EN_TANKVOLUME and its share between
     * EN_MINVOLUME and EN_MAXVOLUME, EN_DEMAND, EN_ENERGY, EN_PUMP_EFFIC, EN_SETTING, EN_HEADLOSS, EN_DEMANDDEFICIT,
     * EN_EMITTERFLOW, EN_LEAKAGEFLOW and EN_LINK_LEAKAGE. Energy and cost are sums of EN_ENERGY over its time steps.
     */
    @ParameterizedTest
    @CsvSource(textBlock = """
            energy,             2, T,  level,          4.79961
            energy,             2, T,  volume,         542.823
            energy,             2, T,  percent-full,   79.9936
            energy,             2, T,  net-inflow,     17.4656
            energy,             2, U,  power,          19.7327
            energy,             2, U,  efficiency,     78.5301
            energy,             2, U,  speed,          1.1
            energy,             2, U,  head-gain,      52.3058
            energy,             2, W,  efficiency,     65
            energy,             7, U,  energy,         142.922
            energy,             7, U,  cost,           61.0818
            energy,             7, W,  energy,         38.1651
            energy,             7, W,  cost,           2.60383
            energy,             7, W,  power,          0
            energy,             7, W,  speed,          0
            pump-speed-pattern, 3, U,  energy,         40.8499
            tank-volume-curve,  3, T,  volume,         276.598
            tank-volume-curve,  3, T,  percent-full,   30.7331
            pressure-driven,    4, B,  demand-deficit, 0.705719
            pressure-driven,    4, C,  demand-deficit, 1.49313
            pressure-driven,    4, A,  demand-deficit, 0
            leakage,            4, D,  emitter-flow,   1.26519
            leakage,            4, B,  emitter-flow,   0
            leakage,            4, B,  leakage,        0.320684
            leakage,            4, P1, leakage,        0.364563
            leakage,            4, P5, leakage,        0.153023
            leakage,            4, P3, leakage,        0
            leakage-us,         4, C,  leakage,        10.4968
            leakage-us,         4, P1, leakage,        18.7672
            units-gpm,          3, D,  emitter-flow,   24.174
            units-gpm,          3, T,  level,          12.1067
            units-gpm,          3, T,  volume,         15213.8
            units-gpm,          3, U,  power,          15.2424
            units-gpm,          3, U,  head-gain,      134.738
            units-gpm,          3, U,  energy,         45.4187
            """)
    void aVariableHasEpanetsValueInResultsAndDuringARun(
            String network, int hour, String id, String variable, double expected) {
        Model model = Model.open(NETWORKS.resolve(network + ".inp"));
        Element element = element(model, id);
        Duration time = Duration.ofHours(hour);
        try (Run run = model.start()) {
            while (run.step() && run.time().compareTo(time) < 0) {
                assertThat(run.value(variable, element)).isFinite();
            }
            assertThat(run.value(variable, element)).isCloseTo(expected, within(1e-4 * expected));
            try (Results results = run.finish()) {
                assertThat(results.value(variable, element, time)).isCloseTo(expected, within(1e-4 * expected));
            }
        }
    }

    @Test
    void aVariableHasNoValueWhereItDoesNotApply() {
        Model model = Model.open(NETWORKS.resolve("energy.inp"));
        try (Results results = model.run()) {
            Readings late = results.at(Duration.ofHours(7));

            assertThat(late.value("pressure", model.tank("T"))).isNull();
            assertThat(late.value("head-loss", model.pump("U"))).isNull();
            assertThat(late.value("level", model.junction("A"))).isNull();
            assertThat(late.value("efficiency", model.pump("W"))).isNull();
            assertThat(late.value("status", model.pump("W"))).isEqualTo("closed");
            assertThatThrownBy(() -> results.series("levl", model.tank("T")))
                    .isInstanceOf(ModelException.class)
                    .hasMessageContaining("Did you mean level?");
        }
    }

    /** A cylinder of 10 m diameter loses 36 m3 an hour, from a level of 4 m, between limits of 1 and 5 m. */
    @Test
    void aTankThatDrainsEvenlyHasTheLevelsAndStatisticsOfAStraightLine() throws IOException {
        Model model = model("[JUNCTIONS] / J 0 10 / [TANKS] / T 20 4 1 5 10 0 / [PIPES] / P T J 10 200 100"
                + " / [TIMES] / Duration 4 / [OPTIONS] / Units LPS");
        double area = Math.PI * 25;
        double fall = 36 / area;
        Tank tank = model.tank("T");
        try (Results results = model.run()) {
            Readings later = results.at(Duration.ofHours(3));

            assertThat(later.number("volume", tank)).isCloseTo(4 * area - 3 * 36, within(0.01));
            assertThat(later.number("percent-full", tank)).isCloseTo(100 * (3 - 3 * fall) / 4, within(0.01));
            assertThat(results.over(Statistic.MINIMUM).number("level", tank)).isCloseTo(4 - 4 * fall, within(1e-3));
            assertThat(results.over(Statistic.RANGE).number("volume", tank)).isCloseTo(4 * 36, within(0.01));
        }
    }

    /** EPANET's manual: a curve of one point has 4/3 of its head at no flow, and no head at twice its flow. */
    @Test
    void aPumpsHeadGainLiesOnItsCurveScaledByTheAffinityLaws() throws IOException {
        Model model = model("[JUNCTIONS] / J 0 30 / [RESERVOIRS] / R 0 / [PUMPS] / U R J HEAD C SPEED 0.9"
                + " / [CURVES] / C 40 60 / [OPTIONS] / Units LPS");
        double gain = 0.9 * 0.9 * 80 - 20 * Math.pow(30.0 / 40, 2);
        try (Results results = model.run()) {
            Readings start = results.at(Duration.ZERO);

            assertThat(start.number("head-gain", model.pump("U"))).isCloseTo(gain, within(0.01));
            assertThat(start.number("power", model.pump("U")))
                    .isCloseTo(9.81 * 0.030 * gain / 0.75, withinPercentage(0.2));
        }
    }

    /**
     * The opening is the root of the loss coefficient when open over the present one. The PRV loses 100 - 40 m at 20
     * L/s in a bore of 100 mm, or 2.546 m/s, so its coefficient is 181.5.
     */
    @ParameterizedTest
    @CsvSource(textBlock = """
            TCV 32 2,                     25
            PCV 35 2,                     35
            PRV 40 2,                     10.5
            PRV 120 2,                    100
            PRV 40 0,                     NaN
            TCV 32 2 / [STATUS] / V Closed, 0
            """)
    void aValvesOpeningFollowsFromItsLossCoefficientsInAnyUnits(String valve, double percent) throws IOException {
        Model model = model("[JUNCTIONS] / A 0 0 / B 0 20 / [RESERVOIRS] / R 100 / [PIPES] / P R A 1 1000 140"
                + " / [OPTIONS] / Units LPS / [VALVES] / V A B 100 " + valve);
        for (FlowUnits units : List.of(FlowUnits.LPS, FlowUnits.GPM)) {
            UnitConversion.apply(model.network(), units);
            try (Results results = model.run()) {
                assertThat(results.value("opening", model.valve("V"), Duration.ZERO))
                        .isCloseTo(percent, within(0.02));
            }
        }
    }

    @Test
    void theWholeDemandOfAJunctionThatIsCutOffIsADeficit() throws IOException {
        Model model = model("[JUNCTIONS] / J 0 7 / [RESERVOIRS] / R 50 / [PIPES] / P R J 10 200 100"
                + " / [CONTROLS] / LINK P CLOSED AT TIME 1 / [TIMES] / Duration 1 / [OPTIONS] / Units LPS");
        try (Results results = model.run()) {
            assertThat(results.series("demand-deficit", model.junction("J")))
                    .containsExactly(new double[] {0, 7}, within(1e-5));
            assertThat(results.select("min(pressure) < -1000")).containsExactly(model.junction("J"));
            assertThat(results.select("pressure at 0 < 10")).isEmpty();
        }
    }
}
