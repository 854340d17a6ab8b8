package org.karez.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.karez.simulation.results.Variable;

class PressureBreakerTest {
    /** The minor loss is K v^2 / 2g, which passes the setting of 2 m at 15.6 L/s. */
    @ParameterizedTest
    @ValueSource(doubles = {5, 15, 16, 30})
    void aPbvActsAsAnOpenValveOnceItsMinorLossExceedsItsSetting(double litresPerSecond) {
        Ran ran = Ran.of("[JUNCTIONS]|A 0 0|B 0 " + litresPerSecond + "|[RESERVOIRS]|R 60|[PIPES]|P R A 100 400 120"
                + "|[VALVES]|V A B 100 PBV 2 10|[OPTIONS]|Units LPS");
        double velocity = litresPerSecond / 1000 / (Math.PI * 0.1 * 0.1 / 4);
        double expected = Math.max(2, 10 * velocity * velocity / (2 * 9.81));

        assertThat(ran.value("A", Variable.HEAD, 0) - ran.value("B", Variable.HEAD, 0))
                .isCloseTo(expected, within(1e-3 * expected));
    }
}
