package org.karez.solver.quality;

import java.util.List;
import org.karez.solver.network.HydraulicNetwork;
import org.karez.solver.network.HydraulicSnapshot;

/** One run of water quality, driven by one state of the hydraulics after another. */
public final class WaterQuality {
    private final NetworkWater water;
    private final List<CustomReactionLaw> laws;
    private HydraulicNetwork network;
    private Reactions reactions;
    private Transport transport;

    public WaterQuality(HydraulicNetwork network, QualityNetwork quality, List<CustomReactionLaw> laws) {
        this.laws = laws;
        water = new NetworkWater(network, quality);
        follow(network, quality);
    }

    /** Continues with revised sources, reactions and times. The water's present quality is kept. */
    public void follow(HydraulicNetwork revised, QualityNetwork quality) {
        network = revised;
        reactions = switch (quality.substance()) {
            case CHEMICAL -> ChemicalReactions.of(network.pipes(), quality, water.inLink, water.inTank, water.ledger);
            case AGE -> new WaterAge(water.stores, water.ledger);
            case TRACE -> Reactions.NONE;
        };
        if (!laws.isEmpty() && quality.substance() == QualityNetwork.Substance.CHEMICAL) {
            reactions = new CustomReactions(reactions, laws, network, water);
        }
        transport = new Transport(network, quality, water, !reactions.equals(Reactions.NONE));
    }

    /** Lets the water react and move for as long as a state of the hydraulics holds. */
    public void advance(HydraulicSnapshot hydraulics, long seconds) {
        water.ledger.reporting = hydraulics.time + seconds >= network.schedule().reportStart();
        reactions.follow(hydraulics.flow);
        transport.follow(hydraulics);
        long qualityStep = network.schedule().qualityStep();
        for (long left = seconds; left > 0; left -= qualityStep) {
            long step = Math.min(left, qualityStep);
            reactions.react(step);
            transport.move(step);
        }
    }

    public double atNode(int node) {
        return water.atNode[node];
    }

    /** The mean over a link's volume or, if it holds nothing, the mean of its ends. */
    public double inLink(int link) {
        double volume = water.inLink[link].volume();
        return volume > 0
                ? water.inLink[link].mass() / volume
                : (atNode(network.topology().from[link]) + atNode(network.topology().to[link])) / 2;
    }

    /** The absolute rate at which reactions changed a link's concentration in the last step, per second. */
    public double reactionRate(int link) {
        return reactions.rate(link);
    }

    public MassLedger ledger() {
        return water.ledger;
    }

    /** The mass now in links and tanks. */
    public double storedMass() {
        return water.mass();
    }

    public int parcelCount() {
        return water.stores.stream().mapToInt(Parcels::count).sum();
    }
}
