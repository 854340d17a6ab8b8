package org.karez.solver.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class FunctionsTest {
    @Property(seed = "1", tries = 200)
    void aFixedPowerAgreesWithTheLibrary(@ForAll long seed) {
        Random random = new Random(seed);
        double exponent = random.nextDouble(-1, 2);
        FixedPower power = new FixedPower(exponent);
        for (int i = 0; i < 200; i++) {
            double x = Math.exp(random.nextDouble(-60, 20));
            assertThat(power.of(x) / StrictMath.pow(x, exponent)).isCloseTo(1, within(2e-15));
        }
    }

    @Test
    void aFixedPowerReachesBeyondItsTables() {
        FixedPower power = new FixedPower(0.852);
        assertThat(power.of(0)).isZero();
        assertThat(power.of(1e-200) / Math.pow(1e-200, 0.852)).isCloseTo(1, within(1e-12));
        assertThat(power.of(1e200) / Math.pow(1e200, 0.852)).isCloseTo(1, within(1e-12));
        assertThat(power.of(Double.NaN)).isNaN();
    }

    @Property(seed = "2", tries = 2000)
    void theLogarithmAgreesWithTheLibrary(@ForAll long seed) {
        double x = Math.exp(new Random(seed).nextDouble(-30, 5));
        double exact = StrictMath.log(x);
        assertThat(Logarithm.of(x)).isCloseTo(exact, within(1e-15 + 2 * Math.ulp(exact)));
    }

    @Property(seed = "5")
    void theSeriesPowerIsWithinItsStatedError(@ForAll long seed) {
        Random random = new Random(seed);
        double x = Math.scalb(random.nextDouble(1, 2), random.nextInt(-64, 64));
        double exponent = random.nextBoolean() ? 0.852 : 1;
        assertThat(new SeriesPower(exponent).ofSize(-x) / Math.pow(x, exponent)).isCloseTo(1, within(1e-13));
    }
}
