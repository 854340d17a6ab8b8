package org.karez.map;

import java.util.Arrays;

/** Which parts of the screen are taken, so that texts and arrows do not cover each other. */
final class OccupancyGrid {
    private static final int CELL = 4;

    private final int columns;
    private final int rows;
    private final boolean[] taken;

    OccupancyGrid(Viewport view) {
        columns = view.width() / CELL + 1;
        rows = view.height() / CELL + 1;
        taken = new boolean[columns * rows];
    }

    /** Takes a rectangle if it begins on the screen and is all free. */
    boolean claim(double x, double y, double width, double height) {
        if (!(x >= 0 && y >= 0 && x / CELL < columns && y / CELL < rows)) {
            return false;
        }
        int left = (int) (x / CELL);
        int right = Math.min((int) ((x + width) / CELL), columns - 1);
        int bottom = Math.min((int) ((y + height) / CELL), rows - 1);
        for (int row = (int) (y / CELL); row <= bottom; row++) {
            for (int column = left; column <= right; column++) {
                if (taken[row * columns + column]) {
                    return false;
                }
            }
        }
        for (int row = (int) (y / CELL); row <= bottom; row++) {
            Arrays.fill(taken, row * columns + left, row * columns + right + 1, true);
        }
        return true;
    }
}
