package org.karez.builder.log;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.karez.io.text.Decimals;
import org.karez.model.Element;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.Node;
import org.karez.model.Pattern;
import org.karez.model.Pipe;
import org.karez.model.Tank;
import org.karez.model.Valve;
import org.karez.model.topology.PipeCut;
import org.karez.model.units.Quantity;
import org.karez.model.units.Units;

/**
 * A mark on an element whose data was missing or ambiguous. It keeps the value that was assumed, and lapses once the
 * modeller has entered another.
 */
public enum Assumption {
    DIAMETER,
    ELEVATION,
    HEAD,
    TANK_SIZE,
    SETTING,
    DIRECTION,
    PATTERN,
    START_NODE,
    END_NODE;

    /** Converting a model's units changes a value by far less than this. */
    private static final double SAME = 1e-6;

    /** The detail may be empty. */
    public void mark(Element element, Network network, String detail) {
        element.setProvenance(element.getProvenance().with(name(), valueOf(element, network) + " " + detail));
    }

    public void clear(Element element) {
        element.setProvenance(element.getProvenance().with(name(), null));
    }

    /** The detail of the mark, if the element has the mark and still has the value. */
    public Optional<String> on(Element element, Network network) {
        return element.getProvenance()
                .get(name())
                .map(text -> text.split(" ", 2))
                .filter(parts -> parts.length == 2
                        && Math.abs(Decimals.parse(parts[0]) - valueOf(element, network))
                                <= SAME * Math.abs(valueOf(element, network)))
                .map(parts -> parts[1]);
    }

    /** Gives an element the marks that differ between two builds of it. */
    public static void update(Element before, Element after, Element target) {
        for (Assumption each : values()) {
            Optional<String> mark = after.getProvenance().get(each.name());
            if (!mark.equals(before.getProvenance().get(each.name()))) {
                target.setProvenance(target.getProvenance().with(each.name(), mark.orElse(null)));
            }
        }
    }

    /** Makes a change, such as of IDs, that is no edit of what was assumed. */
    public static void keepThrough(Network network, Runnable change) {
        List<Runnable> marks = new ArrayList<>();
        for (Link link : network.getLinks()) {
            for (Assumption each : List.of(DIRECTION, START_NODE, END_NODE)) {
                each.on(link, network).ifPresent(detail -> marks.add(() -> each.mark(link, network, detail)));
            }
        }
        change.run();
        marks.forEach(Runnable::run);
    }

    /** A number that changes with what was assumed, and not with the units. NaN if the element has no such thing. */
    private double valueOf(Element element, Network network) {
        Units units = Units.of(network);
        double foot = units.scale(Quantity.LENGTH);
        return switch (element) {
            case Pipe pipe when this == DIAMETER -> pipe.getDiameter() / units.scale(Quantity.DIAMETER);
            case Node node when this == ELEVATION || this == HEAD -> PipeCut.elevationOf(node) / foot;
            case Tank tank
            when this == TANK_SIZE ->
                (tank.getDiameter() + 2 * tank.getMaximumLevel() + 3 * tank.getInitialLevel()) / foot;
            case Valve valve when this == SETTING -> valve.getSetting() == 0 ? 1 : 0;
            case Pattern pattern
            when this == PATTERN -> pattern.getMultipliers().size();
            case Link link when this == DIRECTION || this == END_NODE -> fingerprint(link.getTo());
            case Link link when this == START_NODE -> fingerprint(link.getFrom());
            default -> Double.NaN;
        };
    }

    /** It stays the same when the node is renamed or the map is reprojected. */
    private static double fingerprint(Node node) {
        return node == null
                ? Double.NaN
                : Math.floorMod(BuildIds.of(node).orElse(node.getId()).hashCode(), 100_000);
    }
}
