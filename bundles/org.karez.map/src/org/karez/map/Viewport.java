package org.karez.map;

import org.karez.model.geometry.Box;
import org.karez.model.geometry.Point;

/**
 * The part of the map that a window shows. Screen positions are in points, with y growing downwards.
 *
 * @param scale points for each unit of y
 * @param aspect the length of a unit of x over that of y, which is below 1 for degrees
 */
public record Viewport(Point centre, double scale, double aspect, int width, int height) {
    private static final double MARGIN = 48;

    /** Shows all of a box. One with no size is given some. */
    public static Viewport fitting(Box box, boolean degrees, int width, int height) {
        Point centre = box.centre();
        double aspect = degrees && Math.abs(centre.y()) < 89 ? Math.cos(Math.toRadians(centre.y())) : 1;
        double margin = Math.min(MARGIN, Math.min(width, height) / 12.0);
        double scale = Math.min(
                Math.max(width - 2 * margin, 1) / (box.width() * aspect),
                Math.max(height - 2 * margin, 1) / box.height());
        return new Viewport(
                centre, Double.isFinite(scale) && scale > 0 ? scale : degrees ? 1e5 : 1, aspect, width, height);
    }

    public double screenX(double x) {
        return width / 2.0 + (x - centre.x()) * scale * aspect;
    }

    public double screenY(double y) {
        return height / 2.0 - (y - centre.y()) * scale;
    }

    public Point toScreen(Point place) {
        return new Point(screenX(place.x()), screenY(place.y()));
    }

    public Point toMap(double screenX, double screenY) {
        return new Point(
                centre.x() + (screenX - width / 2.0) / (scale * aspect), centre.y() - (screenY - height / 2.0) / scale);
    }

    /** Rounds a map position to the precision that a screen position can resolve. */
    public Point tidy(Point place) {
        return place.rounded(0.1 / scale);
    }

    /** The part of the map that it shows, with a margin in points. */
    public Box box(double margin) {
        return Box.between(toMap(-margin, -margin), toMap(width + margin, height + margin));
    }

    /** With the map dragged by some points. */
    public Viewport panned(double right, double down) {
        return centredOn(toMap(width / 2.0 - right, height / 2.0 - down));
    }

    public Viewport centredOn(Point place) {
        return new Viewport(place, scale, aspect, width, height);
    }

    /** Zooms about a screen position, which keeps showing the same place. */
    public Viewport zoomed(double factor, double screenX, double screenY) {
        Point still = toMap(screenX, screenY);
        return new Viewport(still.towards(centre, 1 / factor), scale * factor, aspect, width, height);
    }

    public Viewport resized(int newWidth, int newHeight) {
        return new Viewport(centre, scale, aspect, newWidth, newHeight);
    }
}
