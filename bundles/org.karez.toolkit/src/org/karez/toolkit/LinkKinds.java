package org.karez.toolkit;

import static org.karez.model.KarezFactory.eINSTANCE;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.karez.model.Junction;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.PipeStatus;
import org.karez.model.Valve;
import org.karez.model.ValveTraits;
import org.karez.model.ValveType;
import org.karez.model.check.Validation;
import org.karez.model.text.Numbers;
import org.karez.model.units.Quantity;
import org.karez.model.units.Units;

/** EPANET's numbered types of link. */
final class LinkKinds {
    private static final double FEET_LONG = 330;
    private static final double FEET_WIDE = 10.0 / 12;

    private LinkKinds() {}

    static int of(Link link) {
        if (link instanceof Pipe pipe) {
            return pipe.getStatus() == PipeStatus.CHECK_VALVE ? EN.CVPIPE : EN.PIPE;
        }
        return link instanceof Valve valve ? EN.PRV + valve.getType().getValue() : EN.PUMP;
    }

    /** A new link with EPANET's default sizes. */
    static Link create(Network network, int type) {
        Units units = Units.of(network);

        if (type == EN.PUMP) {
            return eINSTANCE.createPump();
        }
        if (type != EN.CVPIPE && type != EN.PIPE) {
            Valve valve = eINSTANCE.createValve();
            valve.setType(ErrorCode.choice(ValveType.VALUES, (double) type - EN.PRV, ErrorCode.PARAMETER));

            return valve;
        }
        Pipe pipe = eINSTANCE.createPipe();
        pipe.setStatus(type == EN.CVPIPE ? PipeStatus.CHECK_VALVE : PipeStatus.OPEN);
        pipe.setLength(Numbers.rounded(FEET_LONG * units.scale(Quantity.LENGTH), 12));
        pipe.setDiameter(Numbers.rounded(FEET_WIDE * units.scale(Quantity.DIAMETER), 12));
        pipe.setRoughness(
                switch (units.formula()) {
                    case HAZEN_WILLIAMS -> 130;
                    case DARCY_WEISBACH -> 0.0005 * units.scale(Quantity.ROUGHNESS);
                    case CHEZY_MANNING -> 0.01;
                });
        pipe.setBulkCoefficient(0);
        pipe.setWallCoefficient(0);
        return pipe;
    }

    /** Throws if a link of this type may not join the two nodes. The link that it would replace may be null. */
    static void requireFit(OpenModel model, Link replaced, int type, Node from, Node to) {
        ErrorCode.require(from == null || !from.equals(to), ErrorCode.SAME_ENDS);
        ValveType valveType = ValveType.get(type - EN.PRV);
        if (valveType == null || !ValveTraits.of(valveType).regulates()) {
            return;
        }
        ErrorCode.require(from instanceof Junction && to instanceof Junction, ErrorCode.VALVE_AT_STORAGE);
        Valve trial = (Valve) create(model.network, type);
        trial.setFrom(from);
        trial.setTo(to);
        List<Link> neighbours = new ArrayList<>(List.of(trial));
        for (Link link : model.links.all()) {
            if (link instanceof Valve
                    && !link.equals(replaced)
                    && Stream.of(link.getFrom(), link.getTo()).anyMatch(end -> from.equals(end) || to.equals(end))) {
                neighbours.add(link);
            }
        }
        Validation.conflictsAmong(neighbours).stream().findFirst().ifPresent(conflict -> {
            throw new ToolkitException(conflict.code(), List.of(conflict));
        });
    }
}
