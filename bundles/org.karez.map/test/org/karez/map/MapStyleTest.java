package org.karez.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.karez.io.Project;
import org.karez.model.Network;
import org.karez.simulation.variables.SizingVariable;
import org.karez.simulation.variables.VariableCatalogue;
import org.karez.simulation.variables.Variables;

class MapStyleTest {
    /** Karez 0.1.0 saved the project, with every switch reversed and every number one above its default. */
    @Test
    void aProjectFromTheFirstReleaseOpensWithAllItsStyles() {
        Network network = Project.open(Path.of("test/styled.karez")).network();
        MapAppearance appearance = new MapAppearance(network, false);

        assertThat(network.getSettings())
                .hasSize(33)
                .filteredOn(stored -> !stored.getKey().endsWith("_SIZED_BY"))
                .hasSize(31)
                .allSatisfy(stored -> {
                    MapStyle style = MapStyle.valueOf(stored.getKey());
                    assertThat(style.in(network)).isEqualTo(stored.getValue()).isNotEqualTo(style.defaultValue());
                });
        assertThat(SizingVariable.of(VariableCatalogue.of(network), true)).contains(Variables.PRESSURE);
        assertThat(SizingVariable.of(VariableCatalogue.of(network), false)).contains(Variables.FLOW);
        assertThat(appearance.whole(MapStyle.NODE_SIZE)).isEqualTo(6);
        assertThat(appearance.isOn(MapStyle.SHOW_NODE_IDS)).isTrue();
        assertThat(appearance.isOn(MapStyle.SHOW_LABELS)).isFalse();
    }

    /**
     * Karez 0.1.0 saved the tutorial with a legend for every measure, whose one limit and first colour are the
     * measure's place in this list. Its nodes are sized by quality and its links by diameter, which it stored as
     * positions.
     */
    @Test
    void aProjectFromTheFirstReleaseOpensWithAllItsLegends() {
        List<String> ids = List.of(
                "pressure",
                "head",
                "demand",
                "quality",
                "elevation",
                "base-demand",
                "initial-quality",
                "flow",
                "velocity",
                "head-loss",
                "friction-factor",
                "link-quality",
                "reaction-rate",
                "status",
                "setting",
                "length",
                "diameter",
                "roughness",
                "bulk-coefficient",
                "wall-coefficient");
        Network network = Project.open(Path.of("test/legends.karez")).network();
        VariableCatalogue catalogue = VariableCatalogue.of(network);

        assertThat(ids).allSatisfy(id -> {
            Legend legend = Legends.kept(network, catalogue.named(id)).orElseThrow();
            assertThat(legend.breaks()).containsExactly(ids.indexOf(id));
            assertThat(legend.colours()).containsExactly(ids.indexOf(id), 0xabcdef);
        });
        assertThat(SizingVariable.of(catalogue, true)).contains(Variables.QUALITY);
        assertThat(SizingVariable.of(catalogue, false)).contains(Variables.DIAMETER);
    }
}
