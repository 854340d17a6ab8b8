package org.karez.simulation.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResultStoreTest {
    @ParameterizedTest
    @ValueSource(longs = {0, 1000, 1_000_000})
    void givesEveryPeriodBackWhateverPartOfThemFitsInMemory(long budget) {
        Period period = new Period(3, 4);
        try (ResultStore store = new ResultStore(budget)) {
            for (int i = 0; i < 20; i++) {
                period.setTime(60L * i);
                for (Variable variable : Variable.values()) {
                    Arrays.fill(period.column(variable), 100 * i + variable.ordinal());
                }
                store.period(period);
            }
            assertThat(store.periodCount()).isEqualTo(20);
            for (int i = 19; i >= 0; i--) {
                store.read(i, period);
                assertThat(period.time()).isEqualTo(60L * i);
                assertThat(period.column(Variable.HEAD)).containsOnly(100 * i + 1);
                assertThat(period.column(Variable.FRICTION_FACTOR)).containsOnly(100 * i + 11);
            }
        }
    }
}
