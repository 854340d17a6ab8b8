package org.karez.io.inp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import org.junit.jupiter.api.Test;
import org.karez.io.Samples;
import org.karez.model.CurveType;
import org.karez.model.Demand;
import org.karez.model.HydraulicOptions;
import org.karez.model.Junction;
import org.karez.model.MapLabel;
import org.karez.model.MapUnits;
import org.karez.model.Network;
import org.karez.model.NetworkMap;
import org.karez.model.geometry.Point;

/** What the model holds that no result shows. */
class ReaderModelTest {
    @Test
    void theMapIsReadWhole() {
        Network network = read("""
                [COORDINATES]|A 512345.678901 -4.5|[VERTICES]|P1 1 2|P1 1 2|P1 3 4
                [LABELS]|5 6 "Old works; disused" A|[TAGS]|NODE A North|LINK P1 PVC
                [BACKDROP]|DIMENSIONS 0 1 900 800|UNITS Degrees|FILE C:\\my maps\\town.bmp|OFFSET 7 8
                [OPTIONS]|MAP town.map""");
        assertThat(network.getNodes().get(0).getPosition()).isEqualTo(new Point(512345.678901, -4.5));
        assertThat(network.getNodes().get(1).getPosition()).isNull();
        assertThat(network.getNodes().get(0).getTag()).isEqualTo("North");
        assertThat(network.getLinks().get(0).getTag()).isEqualTo("PVC");
        assertThat(network.getLinks().get(0).getVertices())
                .containsExactly(new Point(1, 2), new Point(1, 2), new Point(3, 4));
        NetworkMap map = network.getMap();
        assertThat(map.getLabels())
                .extracting(MapLabel::getPosition, MapLabel::getText, MapLabel::getAnchor)
                .containsExactly(tuple(
                        new Point(5, 6),
                        "Old works; disused",
                        network.getNodes().get(0)));
        assertThat(map.getLowerLeft()).isEqualTo(new Point(0, 1));
        assertThat(map.getUpperRight()).isEqualTo(new Point(900, 800));
        assertThat(map.getUnits()).isEqualTo(MapUnits.DEGREES);
        assertThat(map.getBackdropFile()).isEqualTo("C:\\my maps\\town.bmp");
        assertThat(map.getBackdropOffset()).isEqualTo(new Point(7, 8));
        assertThat(map.getCoordinatesFile()).isEqualTo("town.map");
    }

    @Test
    void commentsBecomeDescriptionsCategoriesAndCurveTypes() {
        Network network = read("""
                [JUNCTIONS]|E 1 ;By the mill|[PIPES]|P6 D E 1 100 1|[DEMANDS]|B 1 ;Homes|B 2 Day ;Shops
                [PATTERNS]|;Night tariff|N 1|[CURVES]|;EFFICIENCY: As tested|E 1 1|;ID X Y|V 1 1 VOLUME""");
        assertThat(network.getNodes().getLast().getDescription()).isEqualTo("By the mill");
        assertThat(((Junction) network.getNodes().get(1)).getDemands())
                .extracting(Demand::getBaseFlow, Demand::getCategory)
                .containsExactly(tuple(1.0, "Homes"), tuple(2.0, "Shops"));
        assertThat(network.getPatterns().getLast().getDescription()).isEqualTo("Night tariff");
        assertThat(network.getCurves().subList(1, 3))
                .extracting(curve -> curve.getType(), curve -> curve.getDescription())
                .containsExactly(tuple(CurveType.EFFICIENCY, "As tested"), tuple(CurveType.VOLUME, null));
    }

    @Test
    void patternOneIsTheDefaultUnlessAnotherIsNamed() {
        assertThat(read("[PATTERNS]|1 2").getHydraulics().getDefaultPattern().getId())
                .isEqualTo("1");
        assertThat(read("[PATTERNS]|1 2|[OPTIONS]|Pattern None").getHydraulics().getDefaultPattern())
                .isNull();
    }

    @Test
    void theRareOptionsAreRead() {
        HydraulicOptions options = read("[OPTIONS]|HTOL 0.1|QTOL 0.2|RQTOL 0.3|Emitter Backflow No")
                .getHydraulics();
        assertThat(options.getHeadTolerance()).isEqualTo(0.1);
        assertThat(options.getFlowTolerance()).isEqualTo(0.2);
        assertThat(options.getLeastGradient()).isEqualTo(0.3);
        assertThat(options.isEmitterBackflow()).isFalse();
    }

    @Test
    void eachLineKnowsWhatItDescribes() {
        ParsedInp result = new ParsedInp("[JUNCTIONS]\r\n;note\r\nA 1\r\n[EMITTERS]\r\nA 2", null);
        Object junction = result.network.getNodes().get(0);
        assertThat((Object[]) result.source.owner).containsExactly(null, null, junction, null, junction);
        assertThat(result.source.facet[4].getName()).isEqualTo("emitterCoefficient");
    }

    private static Network read(String more) {
        InpReader.Result result = InpReader.read("a.inp", Samples.text("hazen-williams", more.replace('|', '\n')));
        assertThat(result.problems()).isEmpty();
        return result.network();
    }
}
