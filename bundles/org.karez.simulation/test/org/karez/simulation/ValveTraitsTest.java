package org.karez.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.karez.model.ValveTraits;
import org.karez.model.ValveType;
import org.karez.solver.network.Valve;

/** The solver does not see the model, so each has a table of valves. A new type must be in both. */
class ValveTraitsTest {
    @ParameterizedTest
    @EnumSource
    void theSolverAndTheModelAgreeOnWhatAValveHolds(ValveType type) {
        Valve.Kind kind = Valve.Kind.valueOf(type.name());
        ValveTraits traits = ValveTraits.of(type);

        assertThat(kind.holdsPressure()).isEqualTo(traits.holdsPressure());
        assertThat(kind.holdsOutlet()).isEqualTo(traits.setting() == ValveTraits.Setting.OUTLET_PRESSURE);
        assertThat(kind.holdsFlow()).isEqualTo(traits.holdsFlow());
    }
}
