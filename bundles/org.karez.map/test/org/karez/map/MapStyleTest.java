package org.karez.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.karez.io.Project;
import org.karez.model.Network;

class MapStyleTest {
    /** Karez 0.1.0 saved the project, with every switch reversed and every number one above its default. */
    @Test
    void aProjectFromTheFirstReleaseOpensWithAllItsStyles() {
        Network network = Project.open(Path.of("test/styled.karez")).network();
        Look look = new Look(network, false);

        assertThat(network.getSettings()).hasSize(33).allSatisfy(stored -> {
            MapStyle style = MapStyle.valueOf(stored.getKey());
            assertThat(style.in(network)).isEqualTo(stored.getValue()).isNotEqualTo(style.defaultValue());
        });
        assertThat(look.whole(MapStyle.NODE_SIZE)).isEqualTo(6);
        assertThat(look.isOn(MapStyle.SHOW_NODE_IDS)).isTrue();
        assertThat(look.isOn(MapStyle.SHOW_LABELS)).isFalse();
    }
}
