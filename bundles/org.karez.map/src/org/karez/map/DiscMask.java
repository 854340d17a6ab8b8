package org.karez.map;

import java.util.Arrays;

/** How much of each pixel a disc covers, worked out once for each of 16 places of its centre within a pixel. */
final class DiscMask {
    static final int STEPS = 4;

    private final double radius;

    /** Pixels from the one that has the centre to the edge of the square. */
    final int reach;

    private final int[][] shares = new int[STEPS * STEPS][];

    /** The radius is in pixels. */
    DiscMask(double radius) {
        this.radius = radius;
        reach = (int) Math.ceil(radius + 0.25);
    }

    /** The coverage of each pixel, row by row, from 0 to 256. */
    int[] shares(int stepsRight, int stepsDown) {
        int place = stepsDown * STEPS + stepsRight;
        if (shares[place] == null) {
            int side = 2 * reach + 1;
            shares[place] = new int[side * side];
            Arrays.setAll(shares[place], i -> {
                int row = i / side;
                double across = i % side - reach + 0.5 - (stepsRight + 0.5) / STEPS;
                double down = row - reach + 0.5 - (stepsDown + 0.5) / STEPS;
                return (int) (256 * Math.clamp(radius + 0.5 - Math.sqrt(across * across + down * down), 0, 1));
            });
        }
        return shares[place];
    }
}
