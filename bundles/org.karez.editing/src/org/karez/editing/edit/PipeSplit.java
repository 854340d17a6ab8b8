package org.karez.editing.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.karez.editing.Draft;
import org.karez.model.Junction;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Links;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.PipeStatus;
import org.karez.model.Reservoir;
import org.karez.model.geometry.Point;
import org.karez.model.scenario.SetMembers;
import org.karez.model.text.Numbers;

/** Cuts a pipe in two at a new node, such that flows and heads stay as they were. */
public final class PipeSplit {
    private PipeSplit() {}

    /** Splits a pipe at a point on one segment of its path, counted from zero. Returns the new node. */
    public static Node split(Draft draft, Pipe pipe, int segment, Point at, EClass kind) {
        List<Point> path = Links.path(pipe);
        List<Point> first = new ArrayList<>(path.subList(0, segment + 1));
        first.add(at);
        double whole = Links.length(path, draft.network());
        double share = Math.clamp(whole > 0 ? Links.length(first, draft.network()) / whole : 0.5, 0.001, 0.999);

        Node node = (Node) draft.create(kind);
        node.setPosition(at);
        node.setInitialQuality(
                between(pipe.getFrom().getInitialQuality(), pipe.getTo().getInitialQuality(), share));
        if (node instanceof Junction junction) {
            junction.setElevation(
                    between(ground(pipe.getFrom(), pipe.getTo()), ground(pipe.getTo(), pipe.getFrom()), share));
        }
        String secondId = draft.newElements().nextId(Literals.PIPE);
        draft.reshape(DrawingEdits.TEXTS.get("split"), List.of(pipe), edited -> {
            for (Pipe own : edited.counterparts(Pipe.class, List.of(pipe))) {
                Node middle = edited.equals(draft) ? node : EcoreUtil.copy(node);
                edited.network().getNodes().add(middle);
                Pipe second = cut(own, middle, secondId, segment, share);
                edited.network().getLinks().add(second);
                SetMembers.inherit(edited.network(), second, List.of(own));
            }
        });
        return node;
    }

    /** The first part keeps the ID, and with it the controls, the status and the fittings. Returns the second. */
    private static Pipe cut(Pipe pipe, Node middle, String secondId, int segment, double share) {
        List<Point> vertices = List.copyOf(pipe.getVertices());
        int before = Math.min(segment, vertices.size());
        double length = between(0, pipe.getLength(), share);
        Pipe second = EcoreUtil.copy(pipe);
        second.setId(secondId);
        second.setFrom(middle);
        second.setStatus(PipeStatus.OPEN);
        second.setMinorLoss(0);
        second.setLength(Numbers.rounded(pipe.getLength() - length, 12));
        Networks.refill(second.getVertices(), vertices.subList(before, vertices.size()));
        pipe.setTo(middle);
        pipe.setLength(length);
        Networks.refill(pipe.getVertices(), vertices.subList(0, before));
        return second;
    }

    /** Splits a pipe that is on the map half-way along. */
    public static Node halve(Draft draft, Pipe pipe) {
        List<Point> path = Links.path(pipe);
        double left = IntStream.range(1, path.size())
                        .mapToDouble(i -> path.get(i - 1).distanceTo(path.get(i)))
                        .sum()
                / 2;
        int segment = 0;
        while (segment < path.size() - 2 && left > path.get(segment).distanceTo(path.get(segment + 1))) {
            left -= path.get(segment).distanceTo(path.get(segment + 1));
            segment++;
        }
        double length = path.get(segment).distanceTo(path.get(segment + 1));
        Point at = path.get(segment).towards(path.get(segment + 1), length > 0 ? left / length : 0);
        return split(draft, pipe, segment, at, Literals.JUNCTION);
    }

    private static double between(double from, double to, double share) {
        return Numbers.rounded(from + share * (to - from), 6);
    }

    /** A reservoir's head says nothing of the ground, so the pipe's other end stands in. */
    private static double ground(Node node, Node otherEnd) {
        return KindConversion.elevation(node instanceof Reservoir ? otherEnd : node);
    }
}
