package org.karez.solver.network;

/** A node whose head is known when a step begins. */
public sealed interface Storage {
    double initialHead();

    /**
     * A head that flow does not change.
     *
     * @param pattern multiplies the head; may be null
     */
    record Reservoir(double initialHead, TimePattern pattern) implements Storage {}

    /**
     * A head that follows the stored volume.
     *
     * @param area of a cylinder, or the mean area of another shape
     * @param shape volume against level, or null for a cylinder
     */
    record Tank(
            double elevation,
            double initialHead,
            double minimumHead,
            double maximumHead,
            double initialVolume,
            double minimumVolume,
            double maximumVolume,
            double area,
            Curve shape,
            boolean canOverflow)
            implements Storage {

        public double volumeAt(double head) {
            return shape == null ? minimumVolume + (head - minimumHead) * area : shape.at(head - elevation);
        }

        public double headAt(double volume) {
            return shape == null ? minimumHead + (volume - minimumVolume) / area : elevation + shape.inverseAt(volume);
        }
    }
}
