package org.karez.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.karez.simulation.results.Variable.FLOW;
import static org.karez.simulation.results.Variable.HEAD;
import static org.karez.simulation.results.Variable.HEAD_LOSS;
import static org.karez.simulation.results.Variable.PRESSURE;
import static org.karez.simulation.results.Variable.QUALITY;
import static org.karez.simulation.results.Variable.STATUS;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.karez.model.problem.Problem;
import org.karez.simulation.LinkStatus;

/** Where EPANET 2.3.5 is wrong or silent. The expected values are closed forms. */
class DifferencesTest {
    private static final String PSV_FEED = """
            [JUNCTIONS]|J1 180 0|J2 180 0|J3 180 100 Day
            [RESERVOIRS]|R 250
            [PIPES]|P1 R J1 800 250 100|P2 J2 J3 400 250 100
            [VALVES]|V J1 J2 250 PSV 69.5
            [PATTERNS]|Day 1 0.1
            [TIMES]|Duration 1
            [OPTIONS]|Units CMH""";

    @Test
    void aConstantPowerPumpInSiUnitsAddsItsPower() {
        Ran ran = Ran.of("""
                [JUNCTIONS]|J 0|[RESERVOIRS]|A 0|B 30|[PIPES]|P J B 100 300 130
                [PUMPS]|U A J POWER 10|[OPTIONS]|Units LPS""");
        double kilowatts = 9.802 * ran.value("U", FLOW, 0) / 1000 * ran.value("J", HEAD, 0);
        assertThat(kilowatts).isCloseTo(10, within(0.01));
    }

    @Test
    void aPsvThatIsTheOnlyFeedOpensAndCarriesTheDemand() {
        Ran ran = Ran.of(PSV_FEED);
        assertThat(ran.value("P1", FLOW, 0)).isCloseTo(100, within(0.01));
        assertThat(ran.value("J3", PRESSURE, 0)).isBetween(65.0, 69.5);
        assertThat(ran.value("V", STATUS, 0)).isEqualTo(LinkStatus.SHORT_OF_PRESSURE.ordinal());
        assertThat(ran.outcome().problems()).extracting(Problem::code).containsExactly(5);
    }

    @Test
    void thatPsvIsPlainlyOpenOnceThePressureAllows() {
        assertThat(Ran.of(PSV_FEED).value("V", STATUS, 1)).isEqualTo(LinkStatus.OPEN.ordinal());
    }

    @Test
    void aPsvFollowedByAPrvHoldsItsPressure() {
        Ran ran = Ran.of("""
                [JUNCTIONS]|J1 0|J2 0|J3 0|J4 0|[RESERVOIRS]|R1 60|R2 30
                [PIPES]|P1 R1 J1 400 500 100|P2 J2 J3 1400 500 100|P3 J4 R2 400 500 100
                [VALVES]|V1 J1 J2 500 PSV 58|V2 J3 J4 500 PRV 35|[OPTIONS]|Units LPS""");
        assertThat(ran.value("J1", HEAD, 0)).isCloseTo(58, within(0.001));
        assertThat(ran.value("J4", HEAD, 0)).isCloseTo(32, within(0.01));
    }

    @Test
    void aPrvBesideAnFcvCarriesOnlyWhatThatLeaves() {
        Ran ran = Ran.of("""
                [JUNCTIONS]|A 0|B 0 10|[RESERVOIRS]|R 60|[PIPES]|P R A 100 300 100
                [VALVES]|V1 A B 200 PRV 30|V2 A B 200 FCV 4|[OPTIONS]|Units LPS""");
        assertThat(ran.value("V1", FLOW, 0)).isCloseTo(6, within(0.001));
        assertThat(ran.value("P", FLOW, 0)).isCloseTo(10, within(0.001));
    }

    @Test
    void aDisabledControlOnAPressureDoesNothing() {
        Ran ran = Ran.of(Samples.text("hazen-williams", "[CONTROLS]|LINK P4 CLOSED IF NODE B ABOVE 0 DISABLED"));
        assertThat(ran.everything())
                .isEqualTo(Ran.of(Samples.text("hazen-williams")).everything());
    }

    @Test
    void aControlOnAPressureMovesAPcv() {
        Ran ran = Ran.of("""
                [JUNCTIONS]|A 0|B 0 31.416|[RESERVOIRS]|R 60|[PIPES]|P R A 100 300 100
                [VALVES]|V A B 200 PCV 100 2|[CONTROLS]|LINK V 10 IF NODE B ABOVE 0|[OPTIONS]|Units LPS""");
        assertThat(ran.value("V", HEAD_LOSS, 0)).isCloseTo(2 / (0.1 * 0.1) / (2 * 9.81), within(0.02));
    }

    @Test
    void aControlOnAPressureClosesAGpv() {
        Ran ran = Ran.of(Samples.text("valve-gpv", "[CONTROLS]|LINK V CLOSED IF NODE B ABOVE 0"));
        assertThat(ran.value("V", FLOW, 0)).isZero();
    }

    @Test
    void aPlugFlowTankDoesNotDependOnHowTheRunEnds() {
        String filling = Samples.text("tank-overflow", "[MIXING]|T FIFO|[OPTIONS]|Quality Age|[TIMES]|Duration %s");
        Ran endsFull = Ran.of(filling.formatted(1));
        Ran endsLower = Ran.of(filling.formatted(6));
        assertThat(endsFull.value("T", PRESSURE, 1)).isCloseTo(6, within(1e-4));
        assertThat(endsFull.value("T", QUALITY, 1))
                .isEqualTo(endsLower.value("T", QUALITY, 1))
                .isCloseTo(1, within(1e-6));
        assertThat(endsLower.outcome().massBalance().orElseThrow().ratio()).isCloseTo(1, within(1e-3));
    }

    @Test
    void theDemandChargeIsThePriceTimesThePeak() {
        Ran ran = Ran.of(Samples.text("demand-charge"));
        assertThat(ran.outcome().energyCost())
                .isCloseTo(7.5 * ran.outcome().pumps().get(0).peakPower(), within(1e-9));
    }

    @Test
    void aCutOffZoneIsNamedWithItsCauseAndNotAsANegativePressure() {
        assertThat(Ran.of(Samples.text("warning-cut-off")).outcome().problems())
                .extracting(Problem::cause)
                .containsExactly(
                        "Customers have negative pressures at 2 steps, first at 0:00; "
                                + "the lowest is -8.50 m at junction F at 0:00.",
                        "Pipe \"P6\" cuts junctions E, F off from every source at 3 steps, first at 2:00.");
    }

    @Test
    void anIslandIsNamedAndLeavesTheRestAsItWas() {
        Ran ran = Ran.of(Samples.text("single-period", "[JUNCTIONS]|X 0 1|Y 0 1|[PIPES]|PX X Y 100 100 100"));
        assertThat(ran.outcome().problems())
                .extracting(Problem::cause)
                .containsExactly("Junctions X, Y are cut off from every source at 0:00.");
        assertThat(ran.value("B", HEAD, 0))
                .isCloseTo(Ran.of(Samples.text("single-period")).value("B", HEAD, 0), within(0.01));
    }

    @Test
    void aTankThatSpillsThroughRoundingIsNamedAndNoOtherIs() {
        int spilling = 0;
        for (int tenths = 1; tenths < 30; tenths++) {
            Ran ran = Ran.of(Samples.text("hazen-williams")
                    .replace("T 45 3 0 6 12 0", "T 5.3 43 " + tenths / 10.0 + " 43.2 7 0"));
            boolean spills = ran.value("P5", FLOW, 1) > 0;
            assertThat(ran.outcome().problems().stream()
                            .anyMatch(problem -> problem.cause().contains("when it is full")))
                    .isEqualTo(spills);
            spilling += spills ? 1 : 0;
        }
        assertThat(spilling).isBetween(1, 28);
    }

    @Test
    void valuesFarOutOfScaleEndTheRunWithAnError() {
        Ran ran = Ran.of(Samples.text("single-period").replace("D 8 5", "D 8 1e300"));
        assertThat(ran.outcome().failed()).isTrue();
        assertThat(ran.outcome().problems()).extracting(Problem::code).containsExactly(110);
    }

    /** A millilitre a minute stands for the rounding error of an idle link, which has the same effect in EPANET. */
    @Test
    void aFullTankIsNotReopenedByAFlowWithinRounding() {
        Ran ran = Ran.of("[RESERVOIRS]|R 60|[JUNCTIONS]|A 0|Idle 0 0.0003|[TANKS]|T 40 2.5 0 2.5 17.48 0|[PIPES]"
                + "|In R A 200 150 120|Inlet A T 10 150 120|Stub T Idle 10 250 120"
                + "|[OPTIONS]|UNITS LPS|[TIMES]|DURATION 6");

        assertThat(IntStream.rangeClosed(0, 6).mapToDouble(hour -> ran.value("Inlet", FLOW, hour)))
                .containsOnly(0.0);
        assertThat(ran.outcome().problems()).isEmpty();
    }

    /** The tank holds 7.85 m3, or 785.4 s of the demand. The step is cut at 785 s, and then not again. */
    @Test
    void aTankThatSuppliesWaterThatItNeverHeldIsNamed() {
        Ran ran = Ran.of("[JUNCTIONS]|A 0 10|[TANKS]|T 40 0.1 0 2 10 0|[PIPES]|P T A 10 150 120|[OPTIONS]|UNITS LPS"
                + "|[TIMES]|DURATION 1");

        assertThat(ran.outcome().problems().getFirst().cause()).contains("Tank \"T\"", "0:13:05", "28.1 m\u00b3");
    }
}
