package org.karez.map;

import java.util.stream.IntStream;
import org.karez.model.text.Texts;

/** The colours that a legend may run through. All but the last can be told apart with any kind of colour blindness. */
@SuppressWarnings("ImmutableEnumChecker") // The stops never change.
public enum ColourRamp {
    BLUE_TO_RED(0x2c5fc4, 0x2ab0d6, 0xf0d23c, 0xe87d1e, 0xa81630),
    VIRIDIS(0x440154, 0x3b528b, 0x21918c, 0x5ec962, 0xf5df1c),
    HEAT(0xf7d65a, 0xf59238, 0xd4433b, 0x8a1b62, 0x2a0f4f),
    BLUES(0xbcdcf2, 0x78b2e0, 0x3c83c8, 0x1a509e, 0x0a2252),
    /** The default for nodes. It has none of the colours that mark trouble. */
    NODES(0xaddaf5, 0x72b9ec, 0x3c95dc, 0x2269bd, 0x1a4193),
    /** The default for links. */
    LINKS(0xb8e0ac, 0x7cc590, 0x40a678, 0x1c815c, 0x0d5640),
    RAINBOW(0x0000ff, 0x00d5e5, 0x00c800, 0xf0dc00, 0xff0000);

    private final int[] stops;

    ColourRamp(int... stops) {
        this.stops = stops;
    }

    public String label() {
        return new Texts(ColourRamp.class).get("ramp." + name());
    }

    /** A number of colours, evenly spread from one end of the ramp to the other. */
    public int[] colours(int count) {
        return IntStream.range(0, count)
                .map(i -> {
                    double at = count == 1 ? 0 : (double) i * (stops.length - 1) / (count - 1);
                    return Raster.mix(stops[(int) at], stops[(int) Math.ceil(at)], (int) (256 * (at % 1)));
                })
                .toArray();
    }
}
