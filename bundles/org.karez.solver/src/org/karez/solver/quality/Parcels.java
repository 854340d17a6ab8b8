package org.karez.solver.quality;

import java.util.Arrays;

/** A queue of parcels of water, each a volume and a concentration. The front leaves a link first. */
final class Parcels {
    /** Alternating volumes and concentrations, from {@code front} up to {@code end}. */
    double[] data = new double[8];

    int front;
    int end;

    /** The volume that the last {@link #drain} removed, or that the last {@link #scale} covered. */
    double lastVolume;

    boolean isEmpty() {
        return front == end;
    }

    int count() {
        return (end - front) / 2;
    }

    double frontQuality() {
        return data[front + 1];
    }

    double backQuality() {
        return data[end - 1];
    }

    void add(double volume, double quality) {
        if (end == data.length) {
            makeRoom();
        }
        data[end] = volume;
        data[end + 1] = quality;
        end += 2;
    }

    private void makeRoom() {
        int length = end - front;
        if (2 * length > data.length) {
            data = Arrays.copyOfRange(data, front, front + 2 * data.length);
        } else {
            System.arraycopy(data, front, data, 0, length);
        }
        front = 0;
        end = length;
    }

    /** Adds water at the back. It is blended into the last parcel if their qualities are within the tolerance. */
    void blendIn(double volume, double quality, double tolerance) {
        if (front < end && Math.abs(data[end - 1] - quality) < tolerance) {
            if (data[end - 1] == quality) {
                data[end - 2] += volume;
                return;
            }
            double held = data[end - 2];
            data[end - 1] = (data[end - 1] * held + quality * volume) / (held + volume);
            data[end - 2] = held + volume;
        } else {
            add(volume, quality);
        }
    }

    /** Adds water at the back. A last parcel whose quality is within the tolerance grows, and keeps its quality. */
    void topUp(double volume, double quality, double tolerance) {
        if (Math.abs(backQuality() - quality) < tolerance) {
            data[end - 2] += volume;
        } else {
            add(volume, quality);
        }
    }

    /** Takes a volume from the front, or all that there is. Returns its mass. */
    double drain(double volume) {
        double mass = 0;
        double wanted = volume;
        int at = front;
        while (at < end) {
            double held = data[at];
            if (held > wanted) {
                data[at] = held - wanted;
                mass += wanted * data[at + 1];
                wanted = 0;
                break;
            }
            mass += held * data[at + 1];
            wanted -= held;
            at += 2;
            if (wanted <= 0) {
                break;
            }
        }
        front = at;
        lastVolume = volume - wanted;
        return mass;
    }

    /** Takes a volume from one end of a tank. The last parcel makes up any shortfall, and stays. Returns the mass. */
    double draw(double volume, boolean fromFront) {
        double mass = 0;
        double wanted = volume;
        while (wanted > 0) {
            int at = fromFront ? front : end - 2;
            double held = data[at];
            if (held > wanted || count() == 1) {
                data[at] = Math.max(held - wanted, 0);
                return mass + wanted * data[at + 1];
            }
            mass += held * data[at + 1];
            wanted -= held;
            if (fromFront) {
                front += 2;
            } else {
                end -= 2;
            }
        }
        return mass;
    }

    void reverse() {
        for (int low = front, high = end - 2; low < high; low += 2, high -= 2) {
            swap(low, high);
            swap(low + 1, high + 1);
        }
    }

    private void swap(int a, int b) {
        double held = data[a];
        data[a] = data[b];
        data[b] = held;
    }

    double volume() {
        double volume = 0;
        for (int at = front; at < end; at += 2) {
            volume += data[at];
        }
        return volume;
    }

    double mass() {
        double mass = 0;
        for (int at = front; at < end; at += 2) {
            mass += data[at] * data[at + 1];
        }
        return mass;
    }

    /** Adds to every concentration. Returns the volume. */
    double raise(double amount) {
        double volume = 0;
        for (int at = front; at < end; at += 2) {
            volume += data[at];
            data[at + 1] += amount;
        }
        return volume;
    }

    /** Multiplies every concentration. Returns the mass before, and notes the volume. */
    double scale(double factor) {
        double mass = 0;
        double volume = 0;
        for (int at = front; at < end; at += 2) {
            volume += data[at];
            mass += data[at] * data[at + 1];
            data[at + 1] *= factor;
        }
        lastVolume = volume;
        return mass;
    }
}
