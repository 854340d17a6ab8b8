package org.karez.model.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class NumbersTest {
    /** Thousandths, so that ties and near ties are common. */
    @Property(seed = "5")
    void fixedRoundsTheExactValue(
            @ForAll @IntRange(max = 2_000_000_000) int thousandths, @ForAll @IntRange(max = 8) int decimals) {
        double value = thousandths / 1000.0;
        assertThat(Numbers.fixed(value, decimals))
                .isEqualTo(new BigDecimal(value)
                        .setScale(decimals, RoundingMode.HALF_EVEN)
                        .toPlainString());
    }

    @Property(seed = "6")
    void plainReadsBackAsTheSameNumber(@ForAll double value, @ForAll @IntRange(min = -30, max = 0) int scale) {
        double number = value * Math.pow(10, scale);
        assertThat(Double.parseDouble(Numbers.plain(number))).isEqualTo(number + 0.0);
    }

    @Test
    void numbersAndTimesLookAsTheyAreTyped() {
        assertThat(Numbers.plain(300)).isEqualTo("300");
        assertThat(Numbers.plain(0.00025)).isEqualTo("0.00025");
        assertThat(Numbers.fixed(-0.001, 2)).isEqualTo("-0.00");
        assertThat(Numbers.clock(90_061)).isEqualTo("25:01:01");
        assertThat(Numbers.shortClock(3900)).isEqualTo("1:05");
    }
}
