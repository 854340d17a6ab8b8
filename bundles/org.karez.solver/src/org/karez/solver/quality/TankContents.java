package org.karez.solver.quality;

import org.karez.solver.network.Storage;

/** The water in a tank, under one of the four models of mixing. */
abstract sealed class TankContents {
    final Parcels parcels = new Parcels();
    final Storage.Tank tank;
    final MassLedger ledger;

    private TankContents(Storage.Tank tank, MassLedger ledger) {
        this.tank = tank;
        this.ledger = ledger;
    }

    static TankContents of(
            Storage.Tank tank, QualityNetwork.Store store, double quality, double tolerance, MassLedger ledger) {
        TankContents contents = switch (store.mixing()) {
            case MIXED -> new Mixed(tank, ledger);
            case TWO_COMPARTMENT -> new TwoCompartments(tank, ledger, store.inletShare());
            case FIFO -> new FirstInFirstOut(tank, ledger, tolerance);
            case LIFO -> new LastInFirstOut(tank, ledger, tolerance);
        };
        contents.fill(quality);
        return contents;
    }

    void fill(double quality) {
        parcels.add(tank.initialVolume(), quality);
    }

    /** Takes in and lets out the volumes of one step. Returns the quality at the outlet. */
    abstract double exchange(double volumeIn, double massIn, double volumeOut);

    /** Mixes water into the parcel at a place, and leaves that parcel's volume as it was. */
    final void mix(int at, double volume, double mass) {
        double held = parcels.data[at];
        if (held + volume > 0) {
            parcels.data[at + 1] = (parcels.data[at + 1] * held + mass) / (held + volume);
        }
    }

    /** Changes the volume of the parcel at a place. What it cannot hold spills. */
    final void resize(int at, double change, double capacity) {
        double volume = Math.max(parcels.data[at] + change, 0);
        ledger.outflow += Math.max(volume - capacity, 0) * parcels.data[at + 1];
        parcels.data[at] = Math.min(volume, capacity);
    }

    /** The volume by which a FIFO or LIFO tank exceeds its capacity. */
    final double overflow() {
        return tank.canOverflow() ? Math.max(parcels.volume() - tank.maximumVolume(), 0) : 0;
    }

    private static final class Mixed extends TankContents {
        Mixed(Storage.Tank tank, MassLedger ledger) {
            super(tank, ledger);
        }

        @Override
        double exchange(double volumeIn, double massIn, double volumeOut) {
            mix(0, volumeIn, massIn);
            resize(0, volumeIn - volumeOut, tank.maximumVolume());
            return parcels.backQuality();
        }
    }

    /** An inlet compartment that fills first and empties last, and a main one that takes its excess. */
    private static final class TwoCompartments extends TankContents {
        private static final int MAIN = 0;
        private static final int INLET = 2;

        private final double inletCapacity;

        TwoCompartments(Storage.Tank tank, MassLedger ledger, double inletShare) {
            super(tank, ledger);
            inletCapacity = (inletShare == 0 ? 1 : inletShare) * tank.maximumVolume();
        }

        @Override
        void fill(double quality) {
            double main = Math.max(tank.initialVolume() - inletCapacity, 0);
            parcels.add(main, quality);
            parcels.add(tank.initialVolume() - main, quality);
        }

        @Override
        double exchange(double volumeIn, double massIn, double volumeOut) {
            double[] data = parcels.data;
            double gain = volumeIn - volumeOut;
            double toMain = 0;
            if (gain > 0) {
                toMain = Math.max(data[INLET] + gain - inletCapacity, 0);
                mix(INLET, volumeIn, massIn);
                mix(MAIN, toMain, toMain * data[INLET + 1]);
            } else {
                double back = Math.min(data[MAIN], -gain);
                mix(INLET, volumeIn + back, massIn + back * data[MAIN + 1]);
                toMain -= back;
            }
            resize(MAIN, toMain, Math.max(tank.maximumVolume() - inletCapacity, 0));
            resize(INLET, gain - toMain, inletCapacity);
            return data[INLET + 1];
        }
    }

    private static final class FirstInFirstOut extends TankContents {
        private final double tolerance;

        FirstInFirstOut(Storage.Tank tank, MassLedger ledger, double tolerance) {
            super(tank, ledger);
            this.tolerance = tolerance;
        }

        @Override
        double exchange(double volumeIn, double massIn, double volumeOut) {
            if (volumeIn > 0) {
                parcels.topUp(volumeIn, massIn / volumeIn, tolerance);
            }
            double spilt = Math.max(overflow() - volumeOut, 0);
            double leaving = volumeOut + spilt;
            double quality = leaving > 0 ? parcels.draw(leaving, true) / leaving : parcels.frontQuality();
            ledger.outflow += spilt * quality;
            return quality;
        }
    }

    /** Only the net flow enters or leaves the stack; the rest passes straight through. */
    private static final class LastInFirstOut extends TankContents {
        private final double tolerance;

        LastInFirstOut(Storage.Tank tank, MassLedger ledger, double tolerance) {
            super(tank, ledger);
            this.tolerance = tolerance;
        }

        @Override
        double exchange(double volumeIn, double massIn, double volumeOut) {
            double gain = volumeIn - volumeOut;
            if (gain < 0) {
                return (parcels.draw(-gain, false) + massIn) / volumeOut;
            }
            if (gain > 0) {
                parcels.topUp(gain, massIn / volumeIn, tolerance);
                ledger.outflow += parcels.draw(overflow(), true);
            }
            return parcels.backQuality();
        }
    }
}
