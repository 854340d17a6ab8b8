package org.karez.solver.quality;

import java.util.stream.IntStream;
import org.karez.solver.network.Pipes;

/** Bulk and wall reactions, by one Euler step for each parcel. No concentration falls below zero. */
final class ChemicalReactions implements Reactions {
    private final QualityNetwork quality;
    private final Parcels[] parcels;
    private final TankContents[] tanks;
    private final MassLedger ledger;
    private final BulkKinetics inPipes;
    private final BulkKinetics inTanks;
    private final WallKinetics atWalls;
    private final int[] reactingPipes;

    /** The mass per second that reacted in each link in the last step, and the link's volume then. */
    private final double[] massRate;

    private final double[] volume;

    private ChemicalReactions(
            Pipes pipes, QualityNetwork quality, Parcels[] parcels, TankContents[] tanks, MassLedger ledger) {
        this.quality = quality;
        this.parcels = parcels;
        this.tanks = tanks;
        this.ledger = ledger;
        QualityNetwork.Kinetics kinetics = quality.kinetics();
        inPipes = new BulkKinetics(kinetics.bulkOrder(), kinetics.limit());
        inTanks = new BulkKinetics(kinetics.tankOrder(), kinetics.limit());
        atWalls = new WallKinetics(pipes, kinetics);
        reactingPipes = IntStream.range(0, pipes.count())
                .filter(pipe -> !pipes.checkValve()[pipe] && reacts(kinetics, pipe))
                .toArray();
        massRate = new double[parcels.length];
        volume = new double[parcels.length];
    }

    /** The reactions of a chemical. {@code tanks} is indexed by node after the junctions, with null for a reservoir. */
    static Reactions of(
            Pipes pipes, QualityNetwork quality, Parcels[] parcels, TankContents[] tanks, MassLedger ledger) {
        boolean any = IntStream.range(0, pipes.count()).anyMatch(pipe -> reacts(quality.kinetics(), pipe))
                || quality.storages().stream().anyMatch(store -> store != null && store.bulkCoefficient() != 0);
        return any ? new ChemicalReactions(pipes, quality, parcels, tanks, ledger) : NONE;
    }

    private static boolean reacts(QualityNetwork.Kinetics kinetics, int pipe) {
        return kinetics.bulkCoefficient()[pipe] != 0 || kinetics.wallCoefficient()[pipe] != 0;
    }

    @Override
    public void follow(float[] flow) {
        atWalls.follow(reactingPipes, flow);
    }

    @Override
    public double rate(int link) {
        return volume[link] > 0 ? massRate[link] / volume[link] : 0;
    }

    @Override
    public void react(long seconds) {
        double[] bulkCoefficient = quality.kinetics().bulkCoefficient();
        for (int pipe : reactingPipes) {
            if (atWalls.isProportional(pipe) && (inPipes.isProportional() || bulkCoefficient[pipe] == 0)) {
                reactInProportion(pipe, bulkCoefficient[pipe] * seconds, atWalls.proportion(pipe) * seconds, seconds);
            } else {
                reactEachParcel(pipe, bulkCoefficient[pipe], seconds);
            }
        }
        for (int i = 0; i < tanks.length; i++) {
            if (tanks[i] != null) {
                reactInTank(tanks[i].parcels, quality.storages().get(i).bulkCoefficient(), seconds);
            }
        }
    }

    /** At first order one factor serves all the parcels of a pipe. */
    private void reactInProportion(int pipe, double bulkShare, double wallShare, long seconds) {
        double factor = Math.max(1 + bulkShare + wallShare, 0);
        double mass = parcels[pipe].scale(factor);
        volume[pipe] = parcels[pipe].lastVolume;
        massRate[pipe] = Math.abs(factor - 1) * mass / seconds;
        book(Math.abs(bulkShare) * mass, Math.abs(wallShare) * mass, (1 - factor) * mass);
    }

    private void reactEachParcel(int pipe, double bulkCoefficient, long seconds) {
        double[] data = parcels[pipe].data;
        double inBulk = 0;
        double atWall = 0;
        double lost = 0;
        double changed = 0;
        for (int at = parcels[pipe].front; at < parcels[pipe].end; at += 2) {
            double before = data[at + 1];
            double bulk = inPipes.rate(bulkCoefficient, before) * seconds;
            double wall = atWalls.rate(pipe, before) * seconds;
            data[at + 1] = Math.max(before + (bulk + wall), 0);
            inBulk += Math.abs(bulk) * data[at];
            atWall += Math.abs(wall) * data[at];
            lost += (before - data[at + 1]) * data[at];
            changed += Math.abs(before - data[at + 1]) * data[at];
        }
        volume[pipe] = parcels[pipe].volume();
        massRate[pipe] = changed / seconds;
        book(inBulk, atWall, lost);
    }

    private void book(double inBulk, double atWall, double lost) {
        ledger.reacted += lost;
        if (ledger.reporting) {
            ledger.inBulk += inBulk;
            ledger.atWalls += atWall;
        }
    }

    private void reactInTank(Parcels contents, double coefficient, long seconds) {
        double[] data = contents.data;
        for (int at = contents.front; at < contents.end; at += 2) {
            double before = data[at + 1];
            double change = inTanks.rate(coefficient, before) * seconds;
            data[at + 1] = Math.max(before + change, 0);
            ledger.reacted += (before - data[at + 1]) * data[at];
            ledger.inTanks += ledger.reporting ? Math.abs(change) * data[at] : 0;
        }
    }
}
