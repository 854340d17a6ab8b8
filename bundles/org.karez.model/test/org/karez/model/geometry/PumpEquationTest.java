package org.karez.model.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class PumpEquationTest {
    @Test
    void threePointsOfAPowerFunctionGiveItBack() {
        PumpEquation equation = PumpEquation.fit(List.of(new Point(0, 100), new Point(4, 84), new Point(9, 46)))
                .orElseThrow();
        assertThat(equation.shutOffHead()).isEqualTo(100);
        assertThat(equation.exponent()).isCloseTo(1.5, within(1e-12));
        assertThat(equation.coefficient()).isCloseTo(2, within(1e-12));
    }

    @Test
    void onePointGivesTheManualsParabola() {
        PumpEquation equation = PumpEquation.fit(List.of(new Point(250, 36))).orElseThrow();
        assertThat(equation.shutOffHead()).isCloseTo(48, within(1e-3));
        assertThat(equation.exponent()).isCloseTo(2, within(1e-4));
    }

    @Test
    void aRisingCurveHasNoEquation() {
        assertThat(PumpEquation.fit(List.of(new Point(0, 50), new Point(4, 60), new Point(9, 46))))
                .isEmpty();
    }
}
