package org.karez.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.karez.io.Project;
import org.karez.model.FlowUnits;
import org.karez.model.Junction;
import org.karez.model.KarezFactory;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Settings;
import org.karez.model.geometry.Point;
import org.karez.model.units.UnitConversion;
import org.karez.simulation.query.Scope;
import org.karez.simulation.variables.Variables;

class LegendsTest {
    /** What linear red, green and blue look like with no long, no middle and no short cones (Machado et al., 2009). */
    private static final double[][] BLINDNESSES = {
        {0.152286, 1.052583, -0.204868, 0.114503, 0.786281, 0.099216, -0.003882, -0.048116, 1.051998},
        {0.367322, 0.860646, -0.227968, 0.280085, 0.672501, 0.047413, -0.011820, 0.042940, 0.968881},
        {1.255528, -0.076749, -0.178779, -0.078411, 0.930809, 0.147602, 0.004733, 0.691367, 0.303900}
    };

    private static double[] seen(int colour, double[] blindness) {
        return IntStream.range(0, 3)
                .mapToDouble(row -> IntStream.range(0, 3)
                        .mapToDouble(i -> blindness[3 * row + i] * Math.pow((colour >> 16 - 8 * i & 0xff) / 255.0, 2.2))
                        .sum())
                .map(linear -> 255 * Math.pow(Math.clamp(linear, 0, 1), 1 / 2.2))
                .toArray();
    }

    @ParameterizedTest
    @EnumSource(value = ColourRamp.class, mode = EnumSource.Mode.EXCLUDE, names = "RAINBOW")
    void theClassesOfARampStayApartWithAnyColourBlindness(ColourRamp ramp) {
        int[] colours = ramp.colours(Legend.USUAL_CLASSES);
        for (double[] blindness : BLINDNESSES) {
            for (int i = 0; i < colours.length; i++) {
                double[] one = seen(colours[i], blindness);
                IntStream.range(0, i)
                        .mapToObj(j -> seen(colours[j], blindness))
                        .forEach(other -> assertThat(Math.sqrt(IntStream.range(0, 3)
                                        .mapToDouble(k -> Math.pow(one[k] - other[k], 2))
                                        .sum()))
                                .isGreaterThan(50));
            }
        }
    }

    @Test
    void equalIntervalsPassOverWhatHasNoValueOrIsCutOff() {
        assertThat(Legend.equalIntervals(new float[] {10, Float.NaN, 60, Float.NEGATIVE_INFINITY, 12}, 5))
                .containsExactly(20, 30, 40, 50);
        assertThat(Legend.equalIntervals(new float[] {3, 3}, 5)).isEmpty();
    }

    @Test
    void aProjectKeepsALegendForAsLongAsItsUnit() {
        Network network = Networks.create();
        Legends.keep(
                network, Variables.FLOW, new Legend(new double[] {0.5, 20}, new int[] {1, 0xabcdef, 3}, List.of()));

        assertThat(Settings.get(network, "LEGEND_FLOW")).contains("0.5 20;000001 abcdef 000003;gpm");
        assertThat(Legends.kept(network, Variables.FLOW).orElseThrow().colours())
                .containsExactly(1, 0xabcdef, 3);
        network.getHydraulics().setFlowUnits(FlowUnits.LPS);
        assertThat(Legends.kept(network, Variables.FLOW)).isEmpty();
        Settings.set(network, "LEGEND_FLOW", "3 2;1 2 3;L/s");
        assertThat(Legends.kept(network, Variables.FLOW)).isEmpty();
    }

    @Test
    void theScopeOfALegendKeepsItsMeaningWhenTheUnitsChange() {
        Network network = Project.open(Path.of("../../examples/tutorial.inp")).network();
        List<Link> links = network.getLinks().subList(0, 3);
        Legends.keepScope(network, Variables.LENGTH, "diameter > 350");
        UnitConversion.apply(network, FlowUnits.GPM);

        assertThat(Legends.withinScope(new float[] {1, 2, 3}, links, Variables.LENGTH, Scope.of(network)))
                .containsExactly(1, Float.NaN, Float.NaN);
    }

    /** The value is x, so each contour is an upright line at its level. */
    @ParameterizedTest
    @EnumSource(
            value = Contours.Style.class,
            names = {"FILLED", "LINES"})
    void theContoursOfAPlaneAreStraight(Contours.Style style) {
        Network network = Networks.create();
        Random random = new Random(3);
        float[] values = new float[121];
        for (int i = 0; i < values.length; i++) {
            Junction junction = KarezFactory.eINSTANCE.createJunction();
            junction.setPosition(new Point(10 * (i % 11) + random.nextDouble(), 10 * (i / 11) + random.nextDouble()));
            network.getNodes().add(junction);
            values[i] = (float) junction.getPosition().x();
        }
        Scene scene = new Scene(network);
        Legend legend = new Legend(new double[] {33, 67}, new int[] {0xff0000, 0xff00, 0xff}, List.of());
        Raster raster = new Raster(100, 100, 1);
        MapFrame frame = new MapFrame(
                scene,
                new Viewport(new Point(50, 50), 1, 1, 100, 100),
                100,
                new MapAppearance(network, false),
                ElementShading.of("x", values, legend),
                ElementShading.NONE,
                MapFrame.NO_FLOWS,
                SelectionMask.NONE);

        new Contours(new Triangulation(scene), style).paint(raster, frame);

        for (int y = 3; y < 97; y++) {
            for (int x = 3; x < 97; x++) {
                boolean inked = style == Contours.Style.FILLED || x == 32 || x == 33 || x == 66 || x == 67;
                int colour = legend.colours()[legend.classOf(style == Contours.Style.FILLED ? x : x + 1)];
                int pixel = raster.pixels()[100 * y + x];
                assertThat(inked ? pixel != 0 && (pixel & ~colour) == 0 : pixel == 0)
                        .as("%d, %d", x, y)
                        .isTrue();
            }
        }
    }
}
