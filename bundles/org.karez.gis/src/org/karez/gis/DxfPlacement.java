package org.karez.gis;

/** An affine map of space: where a block's or an entity's own coordinates lie in the drawing. */
record DxfPlacement(Vector xAxis, Vector yAxis, Vector zAxis, Vector origin) {
    static final DxfPlacement WORLD = scaling(1, 1, 1);

    /** Three coordinates. */
    record Vector(double x, double y, double z) {
        Vector plus(Vector other, double times) {
            return new Vector(x + times * other.x, y + times * other.y, z + times * other.z);
        }

        /** The unit vector at right angles to this and another. */
        Vector normalTo(Vector other) {
            return new Vector(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x).unit();
        }

        Vector unit() {
            return new Vector(0, 0, 0).plus(this, 1 / Math.sqrt(x * x + y * y + z * z));
        }
    }

    static DxfPlacement scaling(double x, double y, double z) {
        return new DxfPlacement(new Vector(x, 0, 0), new Vector(0, y, 0), new Vector(0, 0, z), new Vector(0, 0, 0));
    }

    static DxfPlacement shift(Vector offset) {
        return new DxfPlacement(WORLD.xAxis, WORLD.yAxis, WORLD.zAxis, offset);
    }

    static DxfPlacement turn(double degrees) {
        double cos = Math.cos(Math.toRadians(degrees));
        double sin = Math.sin(Math.toRadians(degrees));
        return new DxfPlacement(new Vector(cos, sin, 0), new Vector(-sin, cos, 0), WORLD.zAxis, WORLD.origin);
    }

    /**
     * The object coordinate system of an extrusion direction, by the DXF reference's arbitrary axis algorithm.
     * Mirroring turns it downwards.
     */
    static DxfPlacement facing(Vector extrusion) {
        if (extrusion.equals(WORLD.origin)) {
            return WORLD;
        }
        Vector normal = extrusion.unit();
        Vector across = (Math.abs(normal.x) < 1.0 / 64 && Math.abs(normal.y) < 1.0 / 64 ? WORLD.yAxis : WORLD.zAxis)
                .normalTo(normal);
        return new DxfPlacement(across, normal.normalTo(across), normal, WORLD.origin);
    }

    private Vector turned(Vector own) {
        return WORLD.origin.plus(xAxis, own.x).plus(yAxis, own.y).plus(zAxis, own.z);
    }

    Vector apply(Vector own) {
        return turned(own).plus(origin, 1);
    }

    /** The placement that applies another first, and then this. */
    DxfPlacement after(DxfPlacement inner) {
        return new DxfPlacement(turned(inner.xAxis), turned(inner.yAxis), turned(inner.zAxis), apply(inner.origin));
    }

    /** Rounded so that the ends which a rotation leaves a few bits apart are equal again. */
    Position position(Vector own) {
        Vector placed = apply(own);
        return equals(WORLD)
                ? new Position(own.x, own.y, own.z)
                : new Position(tidy(placed.x), tidy(placed.y), tidy(placed.z));
    }

    private static double tidy(double value) {
        return Math.rint(value * 1e8) / 1e8 + 0.0;
    }
}
