package org.karez.map;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.karez.io.inp.InpReader;
import org.karez.model.geometry.Box;

class SceneTest {
    @Test
    void aPrintedMapHasRoomForNearbyLabelsButNotForStrayOnes() {
        Scene scene = new Scene(InpReader.read("a.inp", """
            [JUNCTIONS]
            A 0
            B 0
            [COORDINATES]
            A 0 0
            B 100 50
            [LABELS]
            110 20 "Near"
            -900 20 "Stray"
            """).network());

        assertThat(scene.printedExtent()).contains(new Box(0, 0, 110, 50));
        assertThat(scene.extent()).contains(new Box(-900, 0, 110, 50));
    }
}
