package org.karez.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ServiceLimitTest {
    private final Network network = Networks.create();

    @Test
    void theDefaultsAreRoundInEachSystemOfUnits() {
        network.getHydraulics().setFlowUnits(FlowUnits.LPS);
        assertThat(Stream.of(ServiceLimit.values()).map(limit -> limit.in(network)))
                .containsExactly(20.0, 80.0, 14.0, 2.0, 10.0);
        network.getHydraulics().setFlowUnits(FlowUnits.GPM);
        assertThat(Stream.of(ServiceLimit.values()).map(limit -> limit.in(network)))
                .containsExactly(30.0, 100.0, 20.0, 7.0, 10.0);
    }

    /** A foot is 0.3048 m and, in EPANET, 0.4333 psi. */
    @Test
    void aLimitMeansTheSameAfterAChangeOfUnitsAndComesBackAsTyped() {
        network.getHydraulics().setFlowUnits(FlowUnits.LPS);
        ServiceLimit.MINIMUM_PRESSURE.set(network, 25);
        ServiceLimit.MAXIMUM_VELOCITY.set(network, 1.5);
        ServiceLimit.MAXIMUM_HEAD_LOSS.set(network, 5);
        network.getHydraulics().setFlowUnits(FlowUnits.GPM);
        assertThat(ServiceLimit.MINIMUM_PRESSURE.in(network)).isCloseTo(25 / 0.3048 * 0.4333, within(1e-3));
        assertThat(ServiceLimit.MAXIMUM_VELOCITY.in(network)).isCloseTo(1.5 / 0.3048, within(1e-4));
        assertThat(ServiceLimit.MAXIMUM_HEAD_LOSS.in(network)).isEqualTo(5);
        network.getHydraulics().setFlowUnits(FlowUnits.CMH);
        assertThat(ServiceLimit.MINIMUM_PRESSURE.in(network)).isEqualTo(25);
    }
}
