package org.karez.solver.quality;

import java.util.List;

/** Water age: a reaction that adds the elapsed time, in hours. */
final class WaterAge implements Reactions {
    private final Parcels[] stores;
    private final MassLedger ledger;

    WaterAge(List<Parcels> stores, MassLedger ledger) {
        this.stores = stores.toArray(Parcels[]::new);
        this.ledger = ledger;
    }

    @Override
    public void react(long seconds) {
        double hours = seconds / 3600.0;
        double volume = 0;
        for (Parcels parcels : stores) {
            volume += parcels.raise(hours);
        }
        ledger.reacted -= hours * volume;
    }
}
