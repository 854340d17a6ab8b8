package org.karez.builder.skeleton;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.karez.model.Pipe;

class EquivalentPipesTest {
    private static final String SERIES = "[RESERVOIRS]/R 100/[JUNCTIONS]/A 0/B 0/C 0 %2$s/"
            + "[PIPES]/1 R A 300 150 %1$s %3$s/2 B A 500 100 %1$s %3$s/3 B C 200 125 %1$s 0/";
    private static final String PARALLEL = "[RESERVOIRS]/R 100/[JUNCTIONS]/C 0 %2$s/"
            + "[PIPES]/1 R C 300 150 %1$s %3$s/2 C R 500 100 %1$s 0/3 R C 200 125 %1$s %3$s/";

    /** Dupuit's rule: L / D^4.871 adds up in series, and (D^4.871 / L)^(1 / 1.852) in parallel. */
    @Test
    void diametersAreThoseOfTheClosedFormsForHazenWilliams() {
        Pipe series = Models.pipe(
                Models.reduce(Models.read("H-W", SERIES.formatted(120, 5, 0)), 150, Operation.SERIES)
                        .network(),
                "2");
        double sum = 300 / Math.pow(150, 4.871) + 500 / Math.pow(100, 4.871) + 200 / Math.pow(125, 4.871);
        assertThat(series.getLength()).isEqualTo(1000);
        assertThat(series.getDiameter()).isCloseTo(Math.pow(1000 / sum, 1 / 4.871), within(1e-5));

        Pipe parallel = Models.pipe(
                Models.reduce(Models.read("H-W", PARALLEL.formatted(120, 5, 0)), 150, Operation.PARALLEL)
                        .network(),
                "1");
        double conveyance = DoubleStream.of(
                        Math.pow(150, 4.871) / 300, Math.pow(100, 4.871) / 500, Math.pow(125, 4.871) / 200)
                .map(each -> Math.pow(each, 1 / 1.852))
                .sum();
        assertThat(parallel.getDiameter())
                .isCloseTo(Math.pow(300 * Math.pow(conveyance, 1.852), 1 / 4.871), within(1e-5));
    }

    private static void assertSamePressure(
            String formula, String model, double roughness, double flow, double minorLoss) {
        Skeleton skeleton = Models.reduce(
                Models.read(formula, model.formatted(roughness, flow, minorLoss)),
                150,
                Operation.SERIES,
                Operation.PARALLEL);
        assertThat(skeleton.network().getLinks()).hasSize(1);
        assertThat(Models.largestChange(skeleton))
                .as("%s at %s L/s", formula, flow)
                .isCloseTo(0, within(1e-4));
    }

    @Test
    void powerLawsGiveTheSolversPressuresAtEveryFlow() {
        for (double flow : new double[] {0.5, 4, 15}) {
            assertSamePressure("H-W", SERIES, 110, flow, 12);
            assertSamePressure("C-M", SERIES, 0.012, flow, 12);
            assertSamePressure("H-W", PARALLEL, 110, 5 * flow, 0);
            assertSamePressure("C-M", PARALLEL, 0.012, 5 * flow, 12);
        }
    }

    /** A viscosity of 33 times that of water puts the pipes in transitional flow, and one of 100 in laminar flow. */
    @Test
    void darcyWeisbachGivesTheSolversPressuresAtOneMetrePerSecond() {
        double flow = 1000 * Math.PI * 0.1 * 0.1 / 4;
        for (int viscosity : new int[] {1, 33, 100}) {
            assertSamePressure("D-W", SERIES + "[OPTIONS]/VISCOSITY " + viscosity, 0.5, flow, 12);
        }
        String twins =
                "[RESERVOIRS]/R 100/[JUNCTIONS]/C 0 %2$s/[PIPES]/1 R C 300 100 %1$s %3$s/2 C R 300 100 %1$s %3$s/";
        assertSamePressure("D-W", twins, 0.5, 2 * flow, 12);
        assertSamePressure("H-W", twins, 110, 2 * flow, 12);
        assertThat(Models.text(Models.reduce(Models.read("D-W", SERIES.formatted(0.5, 1, 0)), 150, Operation.SERIES)))
                .contains("1 m/s");
    }

    @Test
    void usUnitsGiveTheSolversPressures() {
        String model = "[OPTIONS]/UNITS CFS/[RESERVOIRS]/R 300/[JUNCTIONS]/A 0/C 0 %2$s/"
                + "[PIPES]/1 R A 900 8 %1$s %3$s/2 A C 700 6 %1$s 0/";
        assertSamePressure("D-W", model, 2, Math.PI / 16 / 0.3048, 5);
    }
}
