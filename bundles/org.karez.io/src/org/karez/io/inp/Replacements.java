package org.karez.io.inp;

import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Pipe;
import org.karez.model.Tank;

/** Removes the data of a model that an added file replaces. */
final class Replacements {
    private Replacements() {}

    /** A scenario's controls, rules and reaction coefficients, and a map's labels, replace the model's. */
    static void makeRoom(Network network, InpText text) {
        if (InpContent.definesElements(text)) {
            return;
        }
        for (InpText.Block block : text.blocks) {
            switch (block.section()) {
                case CONTROLS -> network.getControls().clear();
                case RULES -> network.getRules().clear();
                case LABELS -> network.getMap().getLabels().clear();
                case REACTIONS -> forgetCoefficients(network);
                default -> {}
            }
        }
    }

    private static void forgetCoefficients(Network network) {
        Networks.only(Tank.class, network.getNodes()).forEach(Tank::unsetBulkCoefficient);
        for (Pipe pipe : Networks.only(Pipe.class, network.getLinks())) {
            pipe.unsetBulkCoefficient();
            pipe.unsetWallCoefficient();
        }
    }
}
