package org.karez.builder.repair;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.karez.builder.log.Assumption;
import org.karez.builder.log.BuildLog;
import org.karez.builder.log.BuildStep;
import org.karez.gis.NetworkEditor;
import org.karez.gis.PipeIndex;
import org.karez.model.Element;
import org.karez.model.Link;
import org.karez.model.Links;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.customer.CustomerMoves;
import org.karez.model.geometry.Point;

/** Makes the quick fixes in one network, with no regard to its scenarios. */
public final class DoubtFixer {
    private final Joiner joiner;
    private final NetworkEditor editor;
    private final Network network;

    private DoubtFixer(Joiner joiner) {
        this.joiner = joiner;
        editor = joiner.editor;
        network = joiner.network;
    }

    /** Fixes all doubts of a kind, and returns how many. A part that is connected may bring others within reach. */
    public static int fixAll(Network network, DoubtKind kind, BuildLog log) {
        int total = 0;
        int fixed;
        do {
            fixed = fix(network, kind, element -> true, doubt -> true, log);
            total += fixed;
        } while (fixed > 0 && (kind == DoubtKind.NEAR_ISLAND || kind == DoubtKind.CROSSING));
        return total;
    }

    static int fix(
            Network network, DoubtKind kind, Predicate<Element> subjects, Predicate<Doubt> chosen, BuildLog log) {
        Joiner joiner = Joiner.of(network, Tolerances.of(network).orElse(Tolerances.USUAL), log);
        DoubtFixer fixer = new DoubtFixer(joiner);
        int fixed = 0;
        for (Doubt doubt : new DoubtFinder(joiner).find(kind, subjects)) {
            fixed += chosen.test(doubt) && !joiner.editor.isRemoved(doubt.subject()) && fixer.fix(doubt) ? 1 : 0;
        }
        joiner.editor.finish();
        return fixed;
    }

    private boolean fix(Doubt doubt) {
        return switch (doubt.kind()) {
            case GAP, NEAR_ISLAND, LOOSE_SOURCE -> connect(doubt);
            case ISLAND, UNUSED_SOURCE, OVERLAP -> delete(doubt);
            case CROSSING -> join(doubt.place());
            case OTHER_NODE -> moveEnd((Link) doubt.subject(), doubt.place(), (Node) doubt.other());
            case DIRECTION -> reverse((Link) doubt.subject());
            case DIAMETER -> takeDiameter((Pipe) doubt.subject());
            default -> false;
        };
    }

    /** An earlier fix may have split the pipe that the doubt names, so the nearest of its parts is taken. */
    private boolean connect(Doubt doubt) {
        Node node = (Node) doubt.subject();
        if (doubt.kind() == DoubtKind.GAP && editor.linksAt(node).size() != 1) {
            return false;
        }
        Set<Pipe> parts = joiner.pipes.partsOf((Pipe) doubt.other());
        Optional<PipeIndex.Spot> spot = joiner.spotsNear(node, DoubtFinder.reachOf(doubt.kind(), joiner)).stream()
                .filter(each -> parts.contains(each.pipe()))
                .findFirst();
        spot.ifPresent(found -> joiner.connect(node, found));
        return spot.isPresent();
    }

    private boolean delete(Doubt doubt) {
        if (doubt.extent().stream().anyMatch(editor::isReferredTo)) {
            return false;
        }
        for (Element element : doubt.extent()) {
            joiner.log.note(
                    doubt.kind() == DoubtKind.OVERLAP ? BuildStep.DUPLICATES : BuildStep.PARTS_DELETED,
                    element.getId());
            editor.remove(element);
        }
        return true;
    }

    private boolean join(Point place) {
        List<Pipe> here =
                joiner
                        .pipes
                        .near(place, Joiner.onMap(Joiner.EXACT_METRES, network), pipe -> !editor.isRemoved(pipe))
                        .stream()
                        .map(PipeIndex.Spot::pipe)
                        .toList();
        int before = network.getLinks().size();
        if (here.size() == 2) {
            Node node = editor.cutWithJunction(
                    joiner.pipes.spotOn(here.getFirst(), place).orElseThrow());
            editor.cut(joiner.pipes.spotOn(here.getLast(), place).orElseThrow(), node);
            joiner.log.note(BuildStep.TEES, node.getId());
        }
        return network.getLinks().size() > before;
    }

    private boolean moveEnd(Link link, Point place, Node other) {
        Node old = place.equals(link.getFrom().getPosition()) ? link.getFrom() : link.getTo();
        if (NetworkEditor.otherEnd(link, old).equals(other)) {
            return false;
        }
        List<CustomerMoves.Moving> customers = CustomerMoves.lift(link);
        editor.reconnect(link, old, other);
        CustomerMoves.arrive(customers, link, share -> share);
        return true;
    }

    private boolean reverse(Link link) {
        Links.reverse(link);
        Assumption.DIRECTION.clear(link);
        return true;
    }

    /** A pipe is seldom wider than what feeds it, so it takes the narrowest known diameter at its ends. */
    private boolean takeDiameter(Pipe pipe) {
        OptionalDouble known = Stream.of(pipe.getFrom(), pipe.getTo())
                .flatMap(end -> Networks.only(Pipe.class, editor.linksAt(end)).stream())
                .filter(other -> Assumption.DIAMETER.on(other, network).isEmpty())
                .mapToDouble(Pipe::getDiameter)
                .min();
        known.ifPresent(diameter -> {
            pipe.setDiameter(diameter);
            Assumption.DIAMETER.clear(pipe);
        });
        return known.isPresent();
    }
}
