package org.karez.solver.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ParcelsTest {
    @Property(seed = "4", tries = 200)
    void noMixtureOfMovesLosesMassOrVolume(@ForAll long seed) {
        Random random = new Random(seed);
        Parcels parcels = new Parcels();
        double mass = 0;
        double volume = 0;
        for (int move = 0; move < 300; move++) {
            double amount = random.nextDouble(0.01, 1);
            switch (random.nextInt(4)) {
                case 0 -> parcels.reverse();
                case 1 -> {
                    mass -= parcels.drain(2 * amount);
                    volume -= parcels.lastVolume;
                }
                default -> {
                    double quality = random.nextDouble();
                    parcels.blendIn(amount, quality, 0.2);
                    mass += amount * quality;
                    volume += amount;
                }
            }
        }
        assertThat(parcels.mass()).isCloseTo(mass, within(1e-10));
        assertThat(parcels.volume()).isCloseTo(volume, within(1e-10));
    }

    @Test
    void whatEnteredFirstLeavesFirstUntilTheFlowTurns() {
        Parcels parcels = new Parcels();
        parcels.add(1, 10);
        parcels.add(1, 20);
        parcels.add(1, 30);
        assertThat(parcels.drain(1.5)).isEqualTo(20);
        parcels.reverse();
        assertThat(parcels.drain(1)).isEqualTo(30);
    }
}
